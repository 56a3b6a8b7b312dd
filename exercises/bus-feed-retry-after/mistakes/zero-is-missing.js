// A header of `0` gets the default wait. Zero is falsy, but it is a real
// answer.
// @summary Using `||` for the default, which replaces a valid wait of 0.
import { HttpError } from './http-error.js';
import { sleep } from './sleep.js';

function waitAskedBy(response) {
  const header = response.headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000 || 1000;
  const date = Date.parse(header);
  return Number.isNaN(date) ? 1000 : Math.max(0, date - Date.now());
}

export async function loadBuses() {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch('/api/buses');
    if (response.ok) return response.json();
    const isBusy = [429, 503].includes(response.status);
    const wait = waitAskedBy(response);
    if (!isBusy || attempt === 3 || wait > 30_000)
      throw new HttpError(response);
    await sleep(wait);
  }
}
