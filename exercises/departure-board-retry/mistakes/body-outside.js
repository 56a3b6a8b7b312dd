// The body is read after `retry` has finished, so a failure there gets no
// second chance.
// @summary Reading the body after `retry` has finished, where a failure is not
// retried.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

export async function loadDepartures(station) {
  const reply = await retry(async () => {
    const signal = AbortSignal.timeout(3000);
    const response = await fetch(`/api/departures/${station}`, { signal });
    if (!response.ok) throw new HttpError(response);
    return response;
  });
  return reply.json();
}
