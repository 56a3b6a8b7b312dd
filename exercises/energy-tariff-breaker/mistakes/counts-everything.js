// Errors that are not outages do not set your count back to zero. They come
// from a service that is answering.
// @summary Counting every error as an outage, so that a working service opens
// the breaker.
import { CircuitOpenError } from './circuit-open-error.js';

export function createBreaker(call, { threshold, coolDownMs, isOutage }) {
  let failures = 0;
  let openUntil = 0;
  let isOnTrial = false;

  return async function guarded(...args) {
    if (isOnTrial || Date.now() < openUntil) throw new CircuitOpenError();
    isOnTrial = failures >= threshold;
    try {
      const value = await call(...args);
      failures = 0;
      return value;
    } catch (error) {
      failures = failures + 1;
      if (failures >= threshold) openUntil = Date.now() + coolDownMs;
      throw error;
    } finally {
      isOnTrial = false;
    }
  };
}
