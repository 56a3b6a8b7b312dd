/** `node:zlib` for gzip and deflate. A stream gives its output in one piece, when its input ends. */
import { gunzipSync, gzipSync, unzlibSync, zlibSync } from 'fflate';
import { Buffer } from './buffer.ts';
import { invalidType, requireFunction } from './errors.ts';
import { afterSystemCalls } from './loop.ts';
import { Stream } from './stream/stream.ts';

type Convert = (bytes: Uint8Array) => Uint8Array;

const FAULTS = {
  header: { message: 'incorrect header check', errno: -3, code: 'Z_DATA_ERROR' },
  cut: { message: 'unexpected end of file', errno: -5, code: 'Z_BUF_ERROR' },
};

function fail(fault: keyof typeof FAULTS): never {
  const { message, ...fields } = FAULTS[fault];
  throw Object.assign(new Error(message), fields);
}

const decompressing =
  (convert: Convert, firstByte: number): Convert =>
  (bytes) => {
    if (bytes.length > 0 && bytes[0] !== firstByte) fail('header');
    try {
      return convert(bytes);
    } catch {
      // The library's own errors say less than this.
      return fail('cut');
    }
  };

function formsOf(name: string, convert: Convert): Record<string, unknown> {
  const sync = (data: unknown): Buffer => {
    if (typeof data !== 'string' && !(data instanceof Uint8Array))
      throw invalidType(
        'buffer',
        'of type string or an instance of Buffer, TypedArray, DataView, or ArrayBuffer',
        data,
      );
    return Buffer.from(convert(new Uint8Array(Buffer.from(data))));
  };
  const later = (data: unknown, ...rest: unknown[]): void => {
    const callback = rest.at(-1);
    requireFunction('callback', callback);
    afterSystemCalls(1, () => {
      let result: Buffer;
      try {
        result = sync(data);
      } catch (error) {
        return void callback(error);
      }
      callback(null, result);
    });
  };
  const createStream = (): object => {
    const chunks: Buffer[] = [];
    return new Stream.Transform({
      transform: (chunk, _encoding, done) => (chunks.push(chunk), done()),
      flush: (done) => later(Buffer.concat(chunks), done),
    });
  };
  return {
    [name]: later,
    [`${name}Sync`]: sync,
    [`create${name[0]?.toUpperCase()}${name.slice(1)}`]: createStream,
  };
}

export const zlib = {
  ...formsOf('gzip', (bytes) => gzipSync(bytes, { mtime: 0 })),
  ...formsOf('gunzip', decompressing(gunzipSync, 0x1f)),
  ...formsOf('deflate', zlibSync),
  ...formsOf('inflate', decompressing(unzlibSync, 0x78)),
};
