// Your longer waits come out at exactly the cap, with no randomness left in
// them. Which do you apply first, the cap or the jitter?
// @summary Applying the cap after the jitter, so long waits bunch at exactly
// `capMs`.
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
      const waitMs = Math.min(baseMs * 2 ** (attempt - 1) * random(), capMs);
      try {
        onRetry?.(error, waitMs);
      } catch {}
      await sleep(waitMs);
    }
  }
}
