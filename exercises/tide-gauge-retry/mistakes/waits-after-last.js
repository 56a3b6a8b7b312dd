// You wait after the last read too, when there is nothing left to wait for.
// Look at the order of the steps in your `catch`.
// @summary Waiting after the last failure too, which delays the error by eight
// seconds.
import { sleep } from './sleep.js';

const ATTEMPTS = 4;

export async function readTide(gauge) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await gauge.read();
    } catch (error) {
      await sleep(1000 * 2 ** (attempt - 1));
      if (attempt === ATTEMPTS) {
        throw new Error('Tide gauge unavailable', { cause: error });
      }
    }
  }
}
