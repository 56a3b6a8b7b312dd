// Recurses with the number of retries left, and tries the header as a number,
// then as a date, without a regular expression.
import { HttpError } from './http-error.js';
import { sleep } from './sleep.js';

export async function loadBuses(left = 2) {
  const response = await fetch('/api/buses');
  if (response.ok) return response.json();
  const header = response.headers.get('retry-after');
  let wait = header ? header * 1000 : 1000;
  if (Number.isNaN(wait)) wait = new Date(header) - new Date();
  if (Number.isNaN(wait)) wait = 1000;
  if (
    left === 0 ||
    wait > 30000 ||
    (response.status !== 429 && response.status !== 503)
  )
    throw new HttpError(response);
  if (wait > 0) await sleep(wait);
  return loadBuses(left - 1);
}
