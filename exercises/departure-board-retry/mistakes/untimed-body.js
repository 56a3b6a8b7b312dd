// The time limit ends when the headers arrive, so a body that stalls holds up
// the board. The 3 seconds have to cover reading it as well.
// @summary Clearing the timer when the headers arrive, so a stalled body has no
// limit.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

export async function loadDepartures(station) {
  return retry(async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => controller.abort(), 3000);
    const response = await fetch(`/api/departures/${station}`, {
      signal,
    }).finally(() => clearTimeout(timer));
    if (!response.ok) throw new HttpError(response);
    return response.json();
  });
}
