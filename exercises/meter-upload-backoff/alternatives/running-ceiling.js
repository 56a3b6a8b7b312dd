// Doubles a running ceiling instead of calculating a power, and ignores errors
// from `onRetry` through `Promise.allSettled`, which avoids a nested `try`.
import { sleep } from './sleep.js';

export async function withBackoff(
  upload,
  { attempts, baseMs, capMs, random, onRetry = () => {} },
) {
  let ceiling = baseMs;
  let cause;
  for (let left = attempts; left > 0; left--) {
    try {
      return await upload();
    } catch (error) {
      cause = error;
    }
    if (left === 1) break;
    const wait = random() * Math.min(capMs, ceiling);
    ceiling *= 2;
    await Promise.allSettled([
      (async () => onRetry(cause, wait))(),
      sleep(wait),
    ]);
  }
  const error = new Error(`Gave up after ${attempts} attempts`, { cause });
  error.attempts = attempts;
  throw error;
}
