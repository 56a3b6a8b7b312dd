/** Gives the stream libraries' errors Node's shape and words. This must load before `readable-stream` does. */
import { codes } from 'readable-stream/lib/ours/errors.js';
import { codedError } from '../errors.ts';

const RETIRED_WORDS = 'an instance of Buffer or Uint8Array';

for (const [code, LibraryError] of Object.entries(codes)) {
  codes[code] = function (...args: unknown[]) {
    const { name, message } = new LibraryError(...args);
    const Type = { TypeError, RangeError }[name] ?? Error;
    return codedError(
      Type,
      code,
      message.replace(RETIRED_WORDS, 'an instance of Buffer, TypedArray, or DataView'),
    );
  } as unknown as typeof LibraryError;
}

const INVALID_STATES: [pattern: RegExp, state: string][] = [
  [/locked for exclusive reading|already has a reader/, 'ReadableStream is locked'],
  [/locked for exclusive writing/, 'WritableStream is locked'],
  [/not in a state that permits/, 'Controller is already closed'],
];

function rewordInvalidState(prototype: object, key: PropertyKey): void {
  const method = Reflect.get(prototype, key) as () => unknown;
  Reflect.set(prototype, key, function (this: unknown, ...args: []) {
    try {
      return method.apply(this, args);
    } catch (error) {
      const state =
        error instanceof TypeError && INVALID_STATES.find(([pattern]) => pattern.test(error.message))?.[1];
      throw state ? codedError(TypeError, 'ERR_INVALID_STATE', `Invalid state: ${state}`) : error;
    }
  });
}

export function useNodeWebStreamErrors(): void {
  for (const key of ['getReader', 'tee', Symbol.asyncIterator])
    rewordInvalidState(ReadableStream.prototype, key);
  for (const key of ['enqueue', 'close']) rewordInvalidState(ReadableStreamDefaultController.prototype, key);
  rewordInvalidState(WritableStream.prototype, 'getWriter');
}
