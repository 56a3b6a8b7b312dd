/** The part of `node:crypto` that makes ids and digests. Its random numbers are the sandbox's, and not secure. */
import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { Buffer } from './buffer.ts';
import { codedError, invalidType } from './errors.ts';
import { nextTurn } from './loop.ts';

const webcrypto = globalThis.crypto;
const ALGORITHMS: Record<string, typeof sha256 | typeof sha1 | typeof md5> = { md5, sha1, sha256 };

function algorithm(name: string): typeof sha256 {
  const found = ALGORITHMS[name.toLowerCase().replace('-', '')];
  if (!found) throw new Error('Digest method not supported');
  return found as typeof sha256;
}

function toBytes(data: unknown, encoding?: BufferEncoding): Uint8Array {
  if (typeof data === 'string') return Buffer.from(data, encoding);
  if (data instanceof Uint8Array) return data;
  throw invalidType('data', 'of type string or an instance of Buffer, TypedArray, or DataView', data);
}

class Hash {
  #state: { update(data: Uint8Array): unknown; digest(): Uint8Array } | undefined;

  constructor(state: { update(data: Uint8Array): unknown; digest(): Uint8Array }) {
    this.#state = state;
  }

  update(data: unknown, encoding?: BufferEncoding): this {
    (this.#state ?? this.#finalized()).update(toBytes(data, encoding));
    return this;
  }

  digest(encoding?: BufferEncoding): Buffer | string {
    const bytes = Buffer.from((this.#state ?? this.#finalized()).digest());
    this.#state = undefined;
    return encoding ? bytes.toString(encoding) : bytes;
  }

  #finalized(): never {
    throw codedError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
  }
}

export const crypto = {
  webcrypto,
  randomUUID: webcrypto.randomUUID,
  getRandomValues: webcrypto.getRandomValues,
  createHash: (name: string) => new Hash(algorithm(name).create()),
  createHmac: (name: string, key: unknown) => new Hash(hmac.create(algorithm(name), toBytes(key))),
  randomBytes(size: number, callback?: (error: null, bytes: Buffer) => void): Buffer | undefined {
    const bytes = Buffer.from(webcrypto.getRandomValues(new Uint8Array(Buffer.alloc(size).length)));
    return callback ? void nextTurn(() => callback(null, bytes)) : bytes;
  },
  randomInt(first: number, second?: number): number {
    const [min, max] = second === undefined ? [0, first] : [first, second];
    return min + Math.floor(Math.random() * (max - min));
  },
  timingSafeEqual(one: Uint8Array, other: Uint8Array): boolean {
    if (one.length === other.length) return Buffer.compare(one, other) === 0;
    throw codedError(
      RangeError,
      'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH',
      'Input buffers must have the same byte length',
    );
  },
};
