// After a trial that fails, the breaker refuses calls for ever. Is the trial
// marked as over on every way out?
// @summary Ending the trial only on success, so one failed trial blocks calls
// forever.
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
      isOnTrial = false;
      return value;
    } catch (error) {
      failures = isOutage(error) ? failures + 1 : 0;
      if (failures >= threshold) openUntil = Date.now() + coolDownMs;
      throw error;
    }
  };
}
