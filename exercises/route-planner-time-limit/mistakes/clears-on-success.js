// The timer is still cleared only when everything works.
// @summary Clearing the timer only after success, so that a failure leaves it
// running.
import { TooSlowError } from './too-slow-error.js';

export async function planTrip(from, to, maps, limitMs) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(new TooSlowError()), limitMs);
  const start = await maps.locate(from, { signal });
  const end = await maps.locate(to, { signal });
  const route = await maps.route(start, end, { signal });
  clearTimeout(timer);
  return route;
}
