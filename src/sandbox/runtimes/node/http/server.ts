import { codedError } from '../errors.ts';
import { EventEmitter } from '../events.ts';
import { SYSTEM_ERRORS } from '../fs/system-error.ts';
import { nextTick } from '../loop.ts';
import { handles } from '../process/exit.ts';
import { receiveMessage, type IncomingMessage } from './incoming.ts';
import { headersSent, OutgoingMessage, type HeaderValue } from './outgoing.ts';
import { Socket } from './socket.ts';
import { STATUS_CODES } from './status-codes.ts';

type Headers = Record<string, HeaderValue> | [string, HeaderValue][];

export class ServerResponse extends OutgoingMessage {
  statusCode = 200;
  statusMessage: string | undefined;
  req: IncomingMessage;

  constructor(request: IncomingMessage) {
    super();
    this.req = request;
    this.socket = request.socket;
    this.socket?.on('close', () => this._emitClose());
    this.on('finish', () => nextTick(() => this._emitClose()));
  }

  protected override get _hasBody(): boolean {
    return this.req.method !== 'HEAD' && this.statusCode !== 204 && this.statusCode !== 304;
  }

  writeHead(
    given: number,
    reason?: string | Headers,
    headers = typeof reason === 'object' ? reason : {},
  ): this {
    if (this.headersSent) throw headersSent('write');
    const statusCode = given | 0;
    if (statusCode < 100 || statusCode > 999)
      throw codedError(RangeError, 'ERR_HTTP_INVALID_STATUS_CODE', `Invalid status code: ${given}`);
    for (const [name, value] of Array.isArray(headers) ? headers : Object.entries(headers))
      this.setHeader(name, value);
    this.statusCode = statusCode;
    this.statusMessage =
      typeof reason === 'string' ? reason : this.statusMessage || (STATUS_CODES[statusCode] ?? 'unknown');
    const defaults = { Date: new Date().toUTCString(), Connection: 'keep-alive', 'Keep-Alive': 'timeout=5' };
    this._storeHead({ statusCode, statusMessage: this.statusMessage }, defaults, this._hasBody);
    return this;
  }

  protected _implicitHeader(): void {
    this.writeHead(this.statusCode);
  }
}

/** By port, in the order in which they began to listen. */
export const listening = new Map<number, Server>();
let lastFreePort = 40_000;

function checkPort(given: unknown): number {
  const port = Number(given ?? 0);
  if (Number.isInteger(port) && port >= 0 && port < 65_536) return port;
  throw codedError(
    RangeError,
    'ERR_SOCKET_BAD_PORT',
    `options.port should be >= 0 and < 65536. Received type ${typeof given} (${typeof given === 'string' ? `'${given}'` : given}).`,
  );
}

function listenError(code: 'EADDRINUSE' | 'EACCES', address: string, port: number): Error {
  const [errno, text] = SYSTEM_ERRORS[code];
  return Object.assign(new Error(`listen ${code}: ${text} ${address}:${port}`), {
    code,
    errno,
    syscall: 'listen',
    address,
    port,
  });
}

export class Server extends EventEmitter {
  timeout = 0;
  #address: { address: string; family: string; port: number } | null = null;
  #isClosing = false;
  readonly #sockets = new Set<Socket>();

  constructor(...args: unknown[]) {
    super();
    const listener = args.find((each) => typeof each === 'function');
    if (listener) this.on('request', listener as () => void);
  }

  get listening(): boolean {
    return this.#address !== null;
  }

  address(): object | null {
    return this.#address && { ...this.#address };
  }

  listen(...args: unknown[]): this {
    if (this.listening)
      throw codedError(
        Error,
        'ERR_SERVER_ALREADY_LISTEN',
        'Listen method has been called more than once without closing.',
      );
    if (typeof args.at(-1) === 'function') this.once('listening', args.pop() as () => void);
    const options = (typeof args[0] === 'object' && args[0]) || { port: args[0], host: args[1] };
    const { port: given, host } = options as { port?: unknown; host?: unknown };
    const port = checkPort(given) || ++lastFreePort;
    // With a host, Node looks it up first, so `address()` is still null when `listen` returns.
    if (typeof host === 'string') nextTick(() => this.#bind(port, host === 'localhost' ? '127.0.0.1' : host));
    else this.#bind(port, '::');
    return this;
  }

  close(callback?: (error?: Error) => void): this {
    const error = this.listening
      ? undefined
      : codedError(Error, 'ERR_SERVER_NOT_RUNNING', 'Server is not running.');
    if (typeof callback === 'function') this.once('close', () => (error ? callback(error) : callback()));
    if (this.#address) listening.delete(this.#address.port);
    this.#address = null;
    this.#isClosing = true;
    this.unref().#closeIfDrained();
    return this;
  }

  closeAllConnections(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  /** A connection closes with its response, so none is ever idle. */
  closeIdleConnections(): void {}

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.timeout = milliseconds;
    return callback ? this.on('timeout', callback) : this;
  }

  ref(): this {
    if (this.listening) handles.servers.add(this);
    return this;
  }

  unref(): this {
    handles.servers.delete(this);
    return this;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return new Promise((resolve, reject) => this.close((error) => (error ? reject(error) : resolve())));
  }

  /** Opens a connection to a server, and returns the client's end of it. */
  static connect(server: Server): Socket {
    const [client, socket] = Socket.pair();
    socket.localPort = server.#address?.port;
    if (server.#address?.address === '::') socket.remoteAddress = '::ffff:127.0.0.1';
    receiveMessage(socket, (request) => server.#answer(socket, request));
    return client;
  }

  #answer(socket: Socket, request: IncomingMessage): void {
    this.#sockets.add(socket);
    socket.on('close', () => (this.#sockets.delete(socket), this.#closeIfDrained()));
    const response = new ServerResponse(request);
    socket.setTimeout(this.timeout).on('timeout', () => {
      const isHeard = [request, response, this].filter((each) => each.emit('timeout', socket)).length > 0;
      if (!isHeard) socket.destroy();
    });
    response.on('finish', () => {
      if (request.readableFlowing === null) request.resume();
    });
    socket.on('close', () => request.complete && !response.finished && request.destroy());
    this.emit('connection', socket);
    this.emit('request', request, response);
  }

  #bind(port: number, address: string): void {
    if (listening.has(port))
      return nextTick(() => this.emit('error', listenError('EADDRINUSE', address, port)));
    if (port < 1024)
      return nextTick(() =>
        this.emit('error', listenError('EACCES', address === '::' ? '0.0.0.0' : address, port)),
      );
    listening.set(port, this);
    this.#address = { address, family: address.includes(':') ? 'IPv6' : 'IPv4', port };
    this.ref();
    nextTick(() => this.listening && this.emit('listening'));
  }

  #closeIfDrained(): void {
    if (!this.#isClosing || this.#sockets.size > 0) return;
    this.#isClosing = false;
    nextTick(() => this.emit('close'));
  }
}
