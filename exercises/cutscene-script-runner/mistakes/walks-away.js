// After a skip, the commands in the script's `finally` block are not all
// performed. `return()` can pause at a `yield`, just as `next()` does.
// @summary Stopping right after `return()`, so that commands in `finally` are
// not performed.
import { SKIP } from './skip.js';

export async function playScene(script, perform) {
  let step = script.next();
  while (!step.done) {
    let result;
    try {
      result = await perform(step.value);
    } catch (error) {
      step = script.throw(error);
      continue;
    }
    if (result === SKIP) {
      script.return();
      return 'skipped';
    }
    step = script.next(result);
  }
  return step.value;
}
