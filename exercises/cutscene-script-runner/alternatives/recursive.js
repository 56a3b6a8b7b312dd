// Advances through a recursive promise chain, with the two handlers of
// `.then()` choosing how to resume; it needs no async function.
import { SKIP } from './skip.js';

export function playScene(script, perform) {
  function advance({ done, value }) {
    if (done) return value;
    return Promise.try(perform, value)
      .then(
        (result) =>
          result === SKIP ? script.return('skipped') : script.next(result),
        (error) => script.throw(error),
      )
      .then(advance);
  }
  return Promise.try(() => advance(script.next()));
}
