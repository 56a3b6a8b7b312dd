// Uses `AbortSignal.timeout`, so there is no timer to clear, translates the
// error afterwards, and looks up both places at once.
import { TooSlowError } from './too-slow-error.js';

export async function planTrip(from, to, maps, limitMs) {
  const signal = AbortSignal.timeout(limitMs);
  try {
    const [start, end] = await Promise.all(
      [from, to].map((place) => maps.locate(place, { signal })),
    );
    return await maps.route(start, end, { signal });
  } catch (error) {
    throw signal.aborted ? new TooSlowError() : error;
  }
}
