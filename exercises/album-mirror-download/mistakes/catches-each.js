// A mirror that failed seems to count as the winner. Catching an attempt's
// error turns it into a success, as far as the combinator can tell.
// @summary Catching each attempt's error, so that a failed mirror can win with
// `null`.
import { ChecksumError } from './errors.js';

export async function downloadAlbum(mirrors, checksum) {
  const attempts = mirrors.map(async (mirror) => {
    const copy = await mirror.download();
    if (copy.checksum !== checksum) {
      throw new ChecksumError(`Expected ${checksum}, got ${copy.checksum}`);
    }
    return copy;
  });
  return Promise.any(attempts.map((attempt) => attempt.catch(() => null)));
}
