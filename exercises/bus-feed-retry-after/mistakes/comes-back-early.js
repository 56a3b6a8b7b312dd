// When the server asks for too long a wait, you shorten it and try anyway. It
// has told you that this will be refused.
// @summary Shortening a long wait to 30 seconds and retrying before the server
// allows.
import { HttpError } from './http-error.js';
import { sleep } from './sleep.js';

function waitAskedBy(response) {
  const header = response.headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const date = Date.parse(header);
  return Number.isNaN(date) ? 1000 : Math.max(0, date - Date.now());
}

export async function loadBuses() {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch('/api/buses');
    if (response.ok) return response.json();
    const isBusy = [429, 503].includes(response.status);
    const wait = waitAskedBy(response);
    if (!isBusy || attempt === 3) throw new HttpError(response);
    await sleep(Math.min(wait, 30_000));
  }
}
