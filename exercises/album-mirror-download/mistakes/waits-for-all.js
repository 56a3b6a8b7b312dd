// You get the right copy only after the slowest mirror has answered. The
// listener should not have to wait for that.
// @summary Waiting for every mirror to settle, so that the slowest delays the
// result.
import { ChecksumError } from './errors.js';

export async function downloadAlbum(mirrors, checksum) {
  const attempts = mirrors.map(async (mirror) => {
    const copy = await mirror.download();
    if (copy.checksum !== checksum) {
      throw new ChecksumError(`Expected ${checksum}, got ${copy.checksum}`);
    }
    return copy;
  });
  await Promise.allSettled(attempts);
  return Promise.any(attempts);
}
