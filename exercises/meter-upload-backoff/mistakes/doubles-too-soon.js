// Every ceiling is twice what it should be. What is the exponent for the first
// wait?
// @summary Using `2 ** attempt`, so that the first ceiling is already twice
// `baseMs`.
import { sleep } from './sleep.js';

export async function withBackoff(upload, options) {
  const { attempts, baseMs, capMs, random, onRetry } = options;
  for (let attempt = 1; ; attempt++) {
    try {
      return await upload();
    } catch (error) {
      if (attempt >= attempts) {
        const failure = new Error('Upload failed', { cause: error });
        throw Object.assign(failure, { attempts });
      }
      const waitMs = Math.min(baseMs * 2 ** attempt, capMs) * random();
      try {
        onRetry?.(error, waitMs);
      } catch {}
      await sleep(waitMs);
    }
  }
}
