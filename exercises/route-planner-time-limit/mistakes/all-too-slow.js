// Every failure is reported as a `TooSlowError`, even one that came at once.
// @summary Turning every failure into a `TooSlowError`, even one that came at
// once.
import { TooSlowError } from './too-slow-error.js';

export async function planTrip(from, to, maps, limitMs) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(new TooSlowError()), limitMs);
  try {
    const start = await maps.locate(from, { signal });
    const end = await maps.locate(to, { signal });
    return await maps.route(start, end, { signal });
  } catch {
    throw new TooSlowError();
  } finally {
    clearTimeout(timer);
  }
}
