/** Gives the errors of `readable-stream` Node's shape and words. This must load before the rest of it does. */
import { codes } from 'readable-stream/lib/ours/errors.js';
import { codedError } from '../errors.ts';

const RETIRED_WORDS = 'an instance of Buffer or Uint8Array';

for (const [code, LibraryError] of Object.entries(codes)) {
  codes[code] = function (...args: never[]) {
    const { name, message } = new LibraryError(...args);
    const Type = { TypeError, RangeError }[name] ?? Error;
    return codedError(
      Type,
      code,
      message.replace(RETIRED_WORDS, 'an instance of Buffer, TypedArray, or DataView'),
    );
  } as unknown as typeof LibraryError;
}

codes.ERR_STREAM_UNABLE_TO_PIPE = function () {
  return codedError(Error, 'ERR_STREAM_UNABLE_TO_PIPE', 'Cannot pipe to a closed or destroyed stream');
} as unknown as ErrorConstructor;
