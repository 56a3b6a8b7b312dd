/** The `buffer` package, with Node's error codes and the encoding that it lacks. */
import { Buffer } from 'buffer';
import { codedError, invalidType, outOfRange } from './errors.ts';

const { from, alloc, isEncoding, byteLength } = Buffer;
const { toString } = Buffer.prototype;
const MAX_LENGTH = Number.MAX_SAFE_INTEGER;

const unknownEncoding = (encoding: unknown): Error =>
  codedError(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${encoding}`);

function checkSize(size: unknown): number {
  if (typeof size !== 'number') throw invalidType('size', 'of type number', size);
  if (!(size >= 0)) throw outOfRange('size', `>= 0 && <= ${MAX_LENGTH}`, size);
  return size;
}

Object.assign(Buffer, {
  from(value: unknown, encoding?: unknown, length?: unknown): Buffer {
    const isArrayLike =
      typeof value === 'object' &&
      value !== null &&
      ['length', 'byteLength', 'data'].some((key) => key in value);
    if (typeof value !== 'string' && !isArrayLike)
      throw invalidType(
        'first argument',
        'of type string or an instance of Buffer, ArrayBuffer, or Array or an Array-like Object',
        value,
      );
    if (typeof value === 'string' && typeof encoding === 'string' && encoding && !Buffer.isEncoding(encoding))
      throw unknownEncoding(encoding);
    return Reflect.apply(from, Buffer, [value, encoding === 'base64url' ? 'base64' : encoding, length]);
  },
  alloc: (size: unknown, fill?: string, encoding?: BufferEncoding) => alloc(checkSize(size), fill, encoding),
  allocUnsafe: (size: unknown) => alloc(checkSize(size)),
  isEncoding: (encoding: string) => encoding === 'base64url' || isEncoding(encoding),
  byteLength(value: unknown, encoding?: BufferEncoding): number {
    if (typeof value === 'string' || value instanceof ArrayBuffer || ArrayBuffer.isView(value))
      return byteLength(value as string, encoding);
    throw invalidType('string', 'of type string or an instance of Buffer or ArrayBuffer', value);
  },
});

Object.assign(Buffer.prototype, {
  toString(this: Buffer, encoding?: BufferEncoding, start?: number, end?: number): string {
    if (encoding && !Buffer.isEncoding(encoding)) throw unknownEncoding(encoding);
    if (encoding !== 'base64url') return toString.call(this, encoding, start, end);
    return toString
      .call(this, 'base64', start, end)
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replace(/=+$/, '');
  },
});

for (const name of Object.keys(Buffer.prototype).filter((key) => /^(read|write)[A-Z]/.test(key))) {
  const method = Buffer.prototype[name] as () => unknown;
  Buffer.prototype[name] = function (this: Buffer, ...args: []): unknown {
    try {
      return method.apply(this, args);
    } catch (error) {
      if (!(error instanceof RangeError) || 'code' in error) throw error;
      if (error.message.includes('"value"'))
        throw outOfRange('value', 'within the range of its type', args.at(0));
      throw codedError(
        RangeError,
        'ERR_BUFFER_OUT_OF_BOUNDS',
        'Attempt to access memory outside buffer bounds',
      );
    }
  };
}

export { Buffer };
export const buffer = { Buffer, Blob, atob, btoa, kMaxLength: MAX_LENGTH, constants: { MAX_LENGTH } };
