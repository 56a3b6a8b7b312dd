// The route is not held to the limit. Either it has no signal, or your
// `finally` clears the timer before the route has been awaited.
// @summary Returning the route without `await`, so that `finally` clears the
// timer too early.
import { TooSlowError } from './too-slow-error.js';

export async function planTrip(from, to, maps, limitMs) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(new TooSlowError()), limitMs);
  try {
    const start = await maps.locate(from, { signal });
    const end = await maps.locate(to, { signal });
    return maps.route(start, end, { signal });
  } finally {
    clearTimeout(timer);
  }
}
