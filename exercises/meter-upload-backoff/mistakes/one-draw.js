// You use one random number for all the waits. Each needs its own.
// @summary Calling `random()` once and reusing the number for every wait.
import { sleep } from './sleep.js';

export async function withBackoff(upload, options) {
  const { attempts, baseMs, capMs, random, onRetry } = options;
  const share = random();
  for (let attempt = 1; ; attempt++) {
    try {
      return await upload();
    } catch (error) {
      if (attempt >= attempts) {
        const failure = new Error('Upload failed', { cause: error });
        throw Object.assign(failure, { attempts });
      }
      const waitMs = Math.min(baseMs * 2 ** (attempt - 1), capMs) * share;
      try {
        onRetry?.(error, waitMs);
      } catch {}
      await sleep(waitMs);
    }
  }
}
