// After the cool-down you let every call through. While the trial is under way,
// the others should be refused.
// @summary Letting every call through after the cool-down instead of a single
// trial.
import { CircuitOpenError } from './circuit-open-error.js';

export function createBreaker(call, { threshold, coolDownMs, isOutage }) {
  let failures = 0;
  let openUntil = 0;
  let isOnTrial = false;

  return async function guarded(...args) {
    if (Date.now() < openUntil) throw new CircuitOpenError();
    isOnTrial = failures >= threshold;
    try {
      const value = await call(...args);
      failures = 0;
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
