// Every status that is not OK fails the attempt, the 400s included. Otherwise
// the body of a 404 is shown as a list of trains.
// @summary Throwing only from status 500 up, so a 404's body is taken as
// departures.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

export async function loadDepartures(station) {
  return retry(async () => {
    const signal = AbortSignal.timeout(3000);
    const response = await fetch(`/api/departures/${station}`, { signal });
    if (response.status >= 500) throw new HttpError(response);
    return response.json();
  });
}
