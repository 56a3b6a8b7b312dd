// A timeout during the download of the body gets past your `catch`. Is the body
// awaited inside the `try`?
// @summary Returning `response.json()` without `await`, so a timeout during the
// body skips the `catch`.
import { HttpError } from './http-error.js';

export async function latestScore(matchId) {
  const signal = AbortSignal.timeout(2000);
  try {
    const response = await fetch(`/api/matches/${matchId}`, { signal });
    if (!response.ok) throw new HttpError(response);
    return response.json();
  } catch (error) {
    if (error.name === 'TimeoutError') return null;
    throw error;
  }
}
