// Dropped connections are retried now, but a bad status is not. As far as
// `retry` can tell, a `fetch` that gets a 500 has succeeded.
// @summary Retrying only the `fetch` call, which counts a 500 as a success.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

export async function loadDepartures(station) {
  const response = await retry(() =>
    fetch(`/api/departures/${station}`, { signal: AbortSignal.timeout(3000) }),
  );
  if (!response.ok) throw new HttpError(response);
  return response.json();
}
