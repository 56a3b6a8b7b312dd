// When a reply names no time, this feed asks for 1 second on every retry. The
// wait does not grow.
// @summary Increasing the default wait on each retry, although it should stay
// at 1 second.
import { HttpError } from './http-error.js';
import { sleep } from './sleep.js';

function waitAskedBy(response, attempt) {
  const header = response.headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const date = Date.parse(header);
  return Number.isNaN(date) ? 1000 * attempt : Math.max(0, date - Date.now());
}

export async function loadBuses() {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch('/api/buses');
    if (response.ok) return response.json();
    const isBusy = [429, 503].includes(response.status);
    const wait = waitAskedBy(response, attempt);
    if (!isBusy || attempt === 3 || wait > 30_000)
      throw new HttpError(response);
    await sleep(wait);
  }
}
