// Your error says that you gave up, but the last read's own error is not
// attached to it.
// @summary Giving up without the last read's error as `cause`.
import { sleep } from './sleep.js';

const ATTEMPTS = 4;

export async function readTide(gauge) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await gauge.read();
    } catch (error) {
      if (attempt === ATTEMPTS) {
        throw new Error('Tide gauge unavailable');
      }
      await sleep(1000 * 2 ** (attempt - 1));
    }
  }
}
