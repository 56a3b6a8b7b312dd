// Your count survives a success, so failures that are far apart add up.
// @summary Keeping the count after a success, so that unrelated outages add up.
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
      return value;
    } catch (error) {
      failures = isOutage(error) ? failures + 1 : 0;
      if (failures >= threshold) openUntil = Date.now() + coolDownMs;
      throw error;
    } finally {
      isOnTrial = false;
    }
  };
}
