// Broken mirrors are passed over, but a corrupt copy can still win. By the
// time you compare the checksum, the other mirrors are out of the running.
// @summary Checking only the winner's checksum, so one fast corrupt copy ruins
// the download.
import { ChecksumError } from './errors.js';

export async function downloadAlbum(mirrors, checksum) {
  const copy = await Promise.any(mirrors.map((mirror) => mirror.download()));
  if (copy.checksum !== checksum) {
    throw new ChecksumError(`Expected ${checksum}, got ${copy.checksum}`);
  }
  return copy;
}
