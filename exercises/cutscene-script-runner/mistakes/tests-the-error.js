// You tell failure from success by whether the error is truthy, but a promise
// can reject with `undefined`. Remember that the `catch` ran.
// @summary Detecting failure by a truthy error, although a promise can reject
// with `undefined`.
import { SKIP } from './skip.js';

export async function playScene(script, perform) {
  let step = script.next();
  while (!step.done) {
    let result;
    let failure;
    try {
      result = await perform(step.value);
    } catch (error) {
      failure = error;
    }
    if (failure) step = script.throw(failure);
    else
      step = result === SKIP ? script.return('skipped') : script.next(result);
  }
  return step.value;
}
