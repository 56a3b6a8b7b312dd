// The first command after a failure goes missing. `throw()` returns a step
// too.
// @summary Ignoring the step that `throw()` returns, so the next command is
// never performed.
import { SKIP } from './skip.js';

export async function playScene(script, perform) {
  let step = script.next();
  while (!step.done) {
    let result;
    try {
      result = await perform(step.value);
    } catch (error) {
      script.throw(error);
    }
    step = result === SKIP ? script.return('skipped') : script.next(result);
  }
  return step.value;
}
