// The work is stopped, but the caller gets an `AbortError`. What decides the
// error that an aborted call rejects with?
// @summary Calling `abort()` without a reason, so that the caller gets an
// `AbortError`.
import { TooSlowError } from './too-slow-error.js';

export async function planTrip(from, to, maps, limitMs) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(), limitMs);
  try {
    const start = await maps.locate(from, { signal });
    const end = await maps.locate(to, { signal });
    return await maps.route(start, end, { signal });
  } finally {
    clearTimeout(timer);
  }
}
