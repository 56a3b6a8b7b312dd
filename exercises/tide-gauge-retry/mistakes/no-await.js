// The first rejection goes straight to your caller. Is the read still inside
// the `try` when it fails?
// @summary Returning the read without `await`, so that its rejection is never
// retried.
import { sleep } from './sleep.js';

const ATTEMPTS = 4;

export async function readTide(gauge) {
  for (let attempt = 1; ; attempt++) {
    try {
      return gauge.read();
    } catch (error) {
      if (attempt === ATTEMPTS) {
        throw new Error('Tide gauge unavailable', { cause: error });
      }
      await sleep(1000 * 2 ** (attempt - 1));
    }
  }
}
