// Names the three states and ends the cool-down with a timer, which is easier
// to log or display but leaves a timer running.
import { CircuitOpenError } from './circuit-open-error.js';

export function createBreaker(call, { threshold, coolDownMs, isOutage }) {
  let state = 'closed';
  let outages = 0;
  function settle(isDown) {
    outages = isDown ? outages + 1 : 0;
    state = outages < threshold ? 'closed' : 'open';
    if (state === 'open') setTimeout(() => (state = 'half-open'), coolDownMs);
  }
  return async (...args) => {
    if (state === 'open') throw new CircuitOpenError();
    if (state === 'half-open') state = 'open';
    const [result] = await Promise.allSettled([Promise.try(call, ...args)]);
    settle(result.status === 'rejected' && isOutage(result.reason));
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  };
}
