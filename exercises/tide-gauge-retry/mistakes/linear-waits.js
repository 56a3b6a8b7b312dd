// Your waits grow by a second each time. They should double.
// @summary Adding a second to each wait instead of doubling it.
import { sleep } from './sleep.js';

const ATTEMPTS = 4;

export async function readTide(gauge) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await gauge.read();
    } catch (error) {
      if (attempt === ATTEMPTS) {
        throw new Error('Tide gauge unavailable', { cause: error });
      }
      await sleep(1000 * attempt);
    }
  }
}
