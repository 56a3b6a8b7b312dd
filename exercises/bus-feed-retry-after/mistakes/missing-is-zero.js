// With no header you retry at once. What does `Number` make of a header that is
// not there?
// @summary Converting a missing header to 0, so that the retry comes at once.
import { HttpError } from './http-error.js';
import { sleep } from './sleep.js';

function waitAskedBy(response) {
  const header = response.headers.get('Retry-After') ?? '';
  if (!Number.isNaN(Number(header))) return Number(header) * 1000;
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
