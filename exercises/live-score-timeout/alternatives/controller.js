// Uses an `AbortController` and its own timer, which needs cleanup but lets you
// abort for other reasons too.
import { HttpError } from './http-error.js';

export async function latestScore(matchId) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 2000);
  try {
    const response = await fetch(`/api/matches/${matchId}`, {
      signal: controller.signal,
    });
    if (response.ok) return await response.json();
    throw new HttpError(response);
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    return null;
  } finally {
    clearTimeout(timer);
  }
}
