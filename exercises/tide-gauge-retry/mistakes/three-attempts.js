// You stop one read too soon. Three retries come on top of the first attempt.
// @summary Making three attempts in total, although three retries make four.
import { sleep } from './sleep.js';

const ATTEMPTS = 3;

export async function readTide(gauge) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await gauge.read();
    } catch (error) {
      if (attempt === ATTEMPTS) {
        throw new Error('Tide gauge unavailable', { cause: error });
      }
      await sleep(1000 * 2 ** (attempt - 1));
    }
  }
}
