// Resolves on the first good copy and rejects once all have settled, which lets
// you choose the message of the `AggregateError`.
import { ChecksumError } from './errors.js';

export function downloadAlbum(mirrors, checksum) {
  return new Promise((resolve, reject) => {
    const attempts = mirrors.map((mirror) =>
      mirror.download().then((copy) => {
        if (copy.checksum !== checksum) throw new ChecksumError('Corrupt');
        resolve(copy);
      }),
    );
    Promise.allSettled(attempts).then((outcomes) => {
      const errors = outcomes.map(({ reason }) => reason);
      reject(new AggregateError(errors, 'No good copy'));
    });
  });
}
