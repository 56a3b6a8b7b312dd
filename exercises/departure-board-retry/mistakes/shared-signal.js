// Your attempts share one timeout. Once it has fired, each later attempt is
// aborted before it starts.
// @summary Sharing one timeout signal, which aborts every later attempt once it
// has fired.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

export async function loadDepartures(station) {
  const signal = AbortSignal.timeout(3000);
  return retry(async () => {
    const response = await fetch(`/api/departures/${station}`, { signal });
    if (!response.ok) throw new HttpError(response);
    return response.json();
  });
}
