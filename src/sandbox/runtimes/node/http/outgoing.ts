import { Buffer } from '../buffer.ts';
import { codedError, invalidType } from '../errors.ts';
import { nextTick } from '../loop.ts';
import { Stream } from '../stream/stream.ts';
import type { Head, Socket } from './socket.ts';

export type HeaderValue = string | number | string[];
type Done = (error?: Error) => void;

export const headersSent = (verb: string): Error =>
  codedError(Error, 'ERR_HTTP_HEADERS_SENT', `Cannot ${verb} headers after they are sent to the client`);

export function validateHeaderName(name: unknown): void {
  if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name))
    throw codedError(
      TypeError,
      'ERR_INVALID_HTTP_TOKEN',
      `Header name must be a valid HTTP token ["${name}"]`,
    );
}

export function validateHeaderValue(name: string, value: unknown): void {
  if (value === undefined)
    throw codedError(
      TypeError,
      'ERR_HTTP_INVALID_HEADER_VALUE',
      `Invalid value "undefined" for header "${name}"`,
    );
  if (/[^\t\x20-\x7e\x80-\xff]/.test(`${value}`))
    throw codedError(TypeError, 'ERR_INVALID_CHAR', `Invalid character in header content ["${name}"]`);
}

function toBytes(chunk: unknown, encoding: unknown): Uint8Array {
  if (chunk === null)
    throw codedError(TypeError, 'ERR_STREAM_NULL_VALUES', 'May not write null values to stream');
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
  if (chunk instanceof Uint8Array) return chunk;
  throw invalidType('chunk', 'of type string or an instance of Buffer or Uint8Array', chunk);
}

const callbackIn = (args: unknown[]): Done | undefined =>
  args.find((each) => typeof each === 'function') as Done | undefined;

/** What a server's response and a client's request share: headers, then a body. */
export abstract class OutgoingMessage extends Stream {
  socket: Socket | undefined;
  writable = true;
  finished = false;
  destroyed = false;
  writableFinished = false;
  closed = false;
  errored: Error | null = null;
  /** Known in advance when the whole body is given to `end`. */
  protected _contentLength: number | undefined;
  readonly #headers = new Map<string, [name: string, value: HeaderValue]>();
  #head: Head | undefined;
  #isHeadSent = false;

  /** Calls `_storeHead`, if the program has not. */
  protected abstract _implicitHeader(): void;

  protected get _hasBody(): boolean {
    return true;
  }

  get headersSent(): boolean {
    return this.#head !== undefined;
  }

  get writableEnded(): boolean {
    return this.finished;
  }

  get connection(): Socket | undefined {
    return this.socket;
  }

  setHeader(name: string, value: HeaderValue): this {
    if (this.#head) throw headersSent('set');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    this.#headers.set(name.toLowerCase(), [name, value]);
    return this;
  }

  appendHeader(name: string, value: string | string[]): this {
    const earlier = this.getHeader(name);
    return this.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
  }

  getHeader(name: string): HeaderValue | undefined {
    return this.#headers.get(name.toLowerCase())?.[1];
  }

  getHeaders(): Record<string, HeaderValue> {
    return Object.assign(
      Object.create(null),
      Object.fromEntries([...this.#headers].map(([key, [, value]]) => [key, value])),
    );
  }

  getHeaderNames(): string[] {
    return [...this.#headers.keys()];
  }

  hasHeader(name: string): boolean {
    return this.#headers.has(name.toLowerCase());
  }

  removeHeader(name: string): void {
    if (this.#head) throw headersSent('remove');
    this.#headers.delete(name.toLowerCase());
  }

  flushHeaders(): void {
    if (!this.#head) this._implicitHeader();
    if (!this.#isHeadSent) this.socket?.send((receiver) => receiver.head(this.#head as Head));
    this.#isHeadSent = true;
  }

  write(chunk: unknown, ...rest: unknown[]): boolean {
    const bytes = toBytes(chunk, rest[0]);
    const done = callbackIn(rest);
    if (this.finished || this.destroyed) return (this.#refuseWrite(done), false);
    this.flushHeaders();
    if (bytes.length > 0 && this._hasBody) this.socket?.send((receiver) => receiver.data(bytes));
    if (done) nextTick(done);
    return true;
  }

  end(...args: unknown[]): this {
    const chunk = typeof args[0] === 'function' ? undefined : args[0];
    const done = callbackIn(args);
    if (this.finished) return (chunk ? this.#refuseWrite(done) : done && nextTick(done), this);
    const bytes = toBytes(chunk || '', args[1]);
    if (!this.#head) this._contentLength = bytes.length;
    OutgoingMessage.prototype.write.call(this, bytes);
    this.finished = true;
    if (done) this.once('finish', done);
    this.socket?.send((receiver) => receiver.end());
    if (!this.destroyed) nextTick(() => ((this.writableFinished = true), this.emit('finish')));
    return this;
  }

  destroy(error?: Error): this {
    if (!this.destroyed)
      Object.assign(this, { destroyed: true, errored: error ?? null }).socket?.destroy(error);
    return this;
  }

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.socket?.setTimeout(milliseconds);
    return callback ? this.on('timeout', callback) : this;
  }

  cork(): void {}

  uncork(): void {}

  /** Fixes the headers. `defaults` are those that Node adds unless the program has set them. */
  protected _storeHead(
    firstLine: Omit<Head, 'headers'>,
    defaults: Record<string, string>,
    isFramed: boolean,
  ): void {
    const length = this._contentLength;
    const needsFraming =
      isFramed && !this.hasHeader('content-length') && !this.hasHeader('transfer-encoding');
    const framing = length === undefined ? { 'Transfer-Encoding': 'chunked' } : { 'Content-Length': length };
    const added = Object.entries({ ...defaults, ...(needsFraming && framing) }).filter(
      ([name]) => !this.hasHeader(name),
    );
    const headers = [...this.#headers.values(), ...added].flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, `${value}`]),
    );
    this.#head = { ...firstLine, headers };
  }

  protected _emitClose(): void {
    if (this.closed) return;
    Object.assign(this, { closed: true, destroyed: true }).emit('close');
  }

  #refuseWrite(done?: Done): void {
    const error = this.finished
      ? codedError(Error, 'ERR_STREAM_WRITE_AFTER_END', 'write after end')
      : codedError(Error, 'ERR_STREAM_DESTROYED', 'Cannot call write after a stream was destroyed');
    const isReported = !this.destroyed;
    nextTick(() => {
      done?.(error);
      if (isReported && !this.closed) this.emit('error', error);
    });
  }
}
