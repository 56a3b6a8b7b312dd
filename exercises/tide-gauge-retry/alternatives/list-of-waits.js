// Recurses through a list of waits, which makes the schedule visible and allows
// one that follows no formula.
import { sleep } from './sleep.js';

export function readTide(gauge, waits = [1000, 2000, 4000]) {
  return gauge.read().catch((cause) => {
    if (waits.length === 0)
      throw new Error('Tide gauge unavailable', { cause });
    return sleep(waits[0]).then(() => readTide(gauge, waits.slice(1)));
  });
}
