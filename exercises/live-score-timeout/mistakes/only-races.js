// You stop waiting, but the request carries on. `fetch` has to be told to stop.
// @summary Racing against a timer without aborting, so that the request keeps
// running.
import { HttpError } from './http-error.js';

export async function latestScore(matchId) {
  const load = async () => {
    const response = await fetch(`/api/matches/${matchId}`);
    if (!response.ok) throw new HttpError(response);
    return response.json();
  };
  return Promise.race([
    load(),
    new Promise((resolve) => setTimeout(resolve, 2000, null)),
  ]);
}
