/** Bodies are held as text: there are no real streams here. */
import { parseJson } from '../errors/json.ts';
import { networkFailure } from '../errors/network-failure.ts';
import { queueTask } from '../loop.ts';
import { whenAborted, type AbortSignal } from './abort.ts';
import { decodeUtf8, encodeUtf8, isBinary, utf8Length } from './encoding.ts';
import { failedToExecute } from './idl.ts';
import { URLSearchParams } from './url.ts';

export interface BodyState {
  owner: 'Request' | 'Response';
  text: string | null;
  isUsed: boolean;
  stream?: object;
  /** Set on a response that came over the network. */
  network?: { breaksOff: boolean; stalls: boolean; signal: AbortSignal };
}

const blobs = new WeakMap<object, { text: string; type: string }>();
export const bodies = new WeakMap<object, BodyState>();
export const bodyOf = (message: object): BodyState => bodies.get(message) as BodyState;

export function extractBody(source: unknown): { text: string; type?: string } {
  if (source instanceof URLSearchParams)
    return { text: `${source}`, type: 'application/x-www-form-urlencoded;charset=UTF-8' };
  if (isBinary(source)) return { text: decodeUtf8(source) };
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

function consume<T>(message: object, method: string, convert: (text: string) => T): Promise<T> {
  const body = bodyOf(message);
  const prefix = failedToExecute(method, body.owner);
  if (body.isUsed) return Promise.reject(new TypeError(`${prefix}body stream already read`));
  body.isUsed = body.text !== null;

  return new Promise((resolve, reject) => {
    const finish = (): void => {
      const { network } = body;
      if (network?.signal.aborted) return reject(network.signal.reason);
      if (network?.stalls) return whenAborted(network.signal, finish);
      if (network?.breaksOff) return reject(networkFailure('body'));
      try {
        resolve(convert(body.text ?? ''));
      } catch (error) {
        reject(error);
      }
    };
    queueTask(finish, 0, body.network !== undefined);
  });
}

/** The members that Request and Response share. */
export class Body {
  get bodyUsed(): boolean {
    return bodyOf(this).isUsed;
  }

  /** Enough of a stream to cancel the body, or to read it as one chunk. */
  get body(): object | null {
    const state = bodyOf(this);
    if (state.text === null) return null;
    const cancel = async (): Promise<void> => void (state.isUsed = true);
    const read = async (): Promise<IteratorResult<Uint8Array>> =>
      state.isUsed
        ? { value: undefined, done: true }
        : { value: await consume(this, 'read', encodeUtf8), done: false };
    return (state.stream ??= {
      cancel,
      getReader: () => ({ read, cancel, releaseLock: (): void => undefined }),
      [Symbol.asyncIterator]: () => ({ next: read }),
    });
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
    return consume(this, 'arrayBuffer', (text) => encodeUtf8(text).buffer);
  }

  bytes(): Promise<Uint8Array> {
    return consume(this, 'bytes', encodeUtf8);
  }
}
