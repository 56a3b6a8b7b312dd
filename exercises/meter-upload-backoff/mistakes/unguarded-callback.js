// An error from `onRetry` ends the whole upload. A `catch` block is not
// protected by its own `try`.
// @summary Calling `onRetry` unguarded, so that its error ends the whole
// upload.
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
      const waitMs = Math.min(baseMs * 2 ** (attempt - 1), capMs) * random();
      onRetry?.(error, waitMs);
      await sleep(waitMs);
    }
  }
}
