/** Bodies are held as text, unless the program uses streams. */
import { parseJson } from '../errors/json.ts';
import { networkFailure } from '../errors/network-failure.ts';
import { hooks } from '../hooks.ts';
import { queueTask } from '../loop.ts';
import { whenAborted, type AbortSignal } from './abort.ts';
import { bytesOf, decodeUtf8, encodeUtf8, isBinary, utf8Length } from './encoding.ts';
import { failedToExecute } from './idl.ts';
import { URLSearchParams } from './url.ts';

export interface BodyState {
  owner: 'Request' | 'Response';
  /** Empty when the body was given as a stream. */
  text: string | null;
  /** Kept beside the text, where there are real streams, if the body was given as bytes. */
  bytes?: Uint8Array<ArrayBuffer>;
  isUsed: boolean;
  /** Once there is a real stream, the body is read through it. */
  stream?: ReadableStream;
  /** Set on a response that came over the network. */
  network?: { url: string; breaksOff: boolean; stalls: boolean; signal: AbortSignal };
}

const blobs = new WeakMap<object, { text: string; type: string }>();
/** Bodies that are encoded anew each time they are sent. */
export const encoders = new WeakMap<object, () => { text: string; type: string }>();
export const bodies = new WeakMap<object, BodyState>();
export const bodyOf = (message: object): BodyState => bodies.get(message) as BodyState;

export function extractBody(
  source: unknown,
): Pick<BodyState, 'stream' | 'bytes'> & { text: string; type?: string } {
  if (hooks.streams?.isStream(source)) return { text: '', stream: source };
  if (source instanceof URLSearchParams)
    return { text: `${source}`, type: 'application/x-www-form-urlencoded;charset=UTF-8' };
  const encode = encoders.get(source as object);
  if (encode) return encode();
  if (isBinary(source)) return { text: decodeUtf8(source), bytes: hooks.streams && bytesOf(source).slice() };
  return blobs.get(source as object) ?? { text: `${source}`, type: 'text/plain;charset=UTF-8' };
}

export class Blob {
  constructor(parts: Iterable<unknown> = [], options: { type?: string } = {}) {
    blobs.set(this, {
      text: [...parts].map((part) => extractBody(part).text).join(''),
      type: `${options.type ?? ''}`.toLowerCase(),
    });
  }

  get size(): number {
    return utf8Length(extractBody(this).text);
  }
  get type(): string {
    return extractBody(this).type ?? '';
  }

  text(): Promise<string> {
    return new Promise((resolve) => queueTask(() => resolve(extractBody(this).text), 0, true));
  }
}

const isUsed = (body: BodyState): boolean =>
  body.isUsed || (body.stream !== undefined && hooks.streams?.isDisturbed(body.stream) === true);

/** For `clone`. A stream can be read only once, so each of the two bodies gets a branch of it. */
export function copyBody(body: BodyState): BodyState {
  const [own, stream] = (hooks.streams && body.stream?.tee()) ?? [body.stream, undefined];
  body.stream = own;
  return { ...body, stream };
}

function readText<T>(body: BodyState, convert: (text: string) => T): Promise<T> {
  return new Promise((resolve, reject) => {
    const finish = (): void => {
      const { network } = body;
      if (network?.signal.aborted) return reject(network.signal.reason);
      if (network?.stalls) return whenAborted(network.signal, finish);
      if (network?.breaksOff)
        return reject(hooks.networkError?.('body', network.url) ?? networkFailure('body'));
      try {
        resolve(convert(body.text ?? ''));
      } catch (error) {
        reject(error);
      }
    };
    queueTask(finish, 0, body.network !== undefined);
  });
}

function consume<T>(
  message: object,
  method: string,
  convert: (text: string) => T,
  convertBytes = (bytes: Uint8Array<ArrayBuffer>): T => convert(decodeUtf8(bytes)),
): Promise<T> {
  const body = bodyOf(message);
  const prefix = failedToExecute(method, body.owner);
  if (isUsed(body)) return Promise.reject(new TypeError(`${prefix}body stream already read`));
  if (body.stream?.locked) return Promise.reject(new TypeError(`${prefix}body stream is locked`));
  body.isUsed = body.text !== null;
  return body.stream && hooks.streams
    ? hooks.streams.readAll(body.stream).then(convertBytes)
    : readText(body, (text) => (body.bytes ? convertBytes(body.bytes) : convert(text)));
}

/** The members that Request and Response share. */
export class Body {
  get bodyUsed(): boolean {
    return isUsed(bodyOf(this));
  }

  /** Without real streams, just enough of one to cancel the body, or to read it as one chunk. */
  get body(): object | null {
    const state = bodyOf(this);
    if (state.text === null) return null;
    if (hooks.streams && !state.stream) {
      state.stream = hooks.streams.ofChunk(() => readText(state, (text) => state.bytes ?? encodeUtf8(text)));
      if (state.isUsed) state.stream.getReader();
    }
    const cancel = async (): Promise<void> => void (state.isUsed = true);
    const read = async (): Promise<IteratorResult<Uint8Array>> =>
      state.isUsed
        ? { value: undefined, done: true }
        : { value: await consume(this, 'read', encodeUtf8), done: false };
    return (state.stream ??= {
      cancel,
      getReader: () => ({ read, cancel, releaseLock: (): void => undefined }),
      [Symbol.asyncIterator]: () => ({ next: read }),
    } as unknown as ReadableStream);
  }

  text(): Promise<string> {
    return consume(this, 'text', (text) => text);
  }

  json(): Promise<unknown> {
    return consume(this, 'json', (text) => parseJson(text.replace(/^\ufeff/, '')));
  }

  blob(this: { headers: { get(name: string): string | null } }): Promise<Blob> {
    return consume(
      this,
      'blob',
      (text) => new Blob([text], { type: this.headers.get('content-type') ?? '' }),
    );
  }

  arrayBuffer(): Promise<ArrayBuffer> {
    return consume(
      this,
      'arrayBuffer',
      (text) => encodeUtf8(text).buffer,
      (bytes) => bytes.buffer,
    );
  }

  bytes(): Promise<Uint8Array> {
    return consume(this, 'bytes', encodeUtf8, (bytes) => bytes);
  }
}
