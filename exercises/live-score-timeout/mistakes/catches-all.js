// Every failure becomes `null`, so a broken server looks like a slow one.
// @summary Returning `null` for every failure, so a broken server looks like a
// slow one.
import { HttpError } from './http-error.js';

export async function latestScore(matchId) {
  const signal = AbortSignal.timeout(2000);
  try {
    const response = await fetch(`/api/matches/${matchId}`, { signal });
    if (!response.ok) throw new HttpError(response);
    return await response.json();
  } catch (error) {
    return null;
  }
}
