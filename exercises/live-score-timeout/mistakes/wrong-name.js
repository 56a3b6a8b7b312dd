// The timeout reaches your caller as an error. Print its `name`: it is not the
// one that `controller.abort()` gives.
// @summary Checking for `AbortError`, although `AbortSignal.timeout` aborts
// with a `TimeoutError`.
import { HttpError } from './http-error.js';

export async function latestScore(matchId) {
  const signal = AbortSignal.timeout(2000);
  try {
    const response = await fetch(`/api/matches/${matchId}`, { signal });
    if (!response.ok) throw new HttpError(response);
    return await response.json();
  } catch (error) {
    if (error.name === 'AbortError') return null;
    throw error;
  }
}
