// A failed command seems to end the runner without the script hearing of it,
// so its `catch` and `finally` blocks never run.
// @summary Letting a failed command end the runner, skipping the script's
// `catch` and `finally`.
import { SKIP } from './skip.js';

export async function playScene(script, perform) {
  let step = script.next();
  while (!step.done) {
    const result = await perform(step.value);
    step = result === SKIP ? script.return('skipped') : script.next(result);
  }
  return step.value;
}
