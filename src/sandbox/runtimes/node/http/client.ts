/** `http.request` and `http.get`, which reach the program's own servers. */
import { codedError, onAbort } from '../errors.ts';
import { afterSystemCalls } from '../loop.ts';
import { URL } from '../url.ts';
import { receiveMessage } from './incoming.ts';
import { connectionError, connectionReset, isLoopback, portOf } from './network-errors.ts';
import { OutgoingMessage, type HeaderValue } from './outgoing.ts';
import { listening, Server } from './server.ts';

interface RequestOptions {
  host?: string;
  hostname?: string;
  port?: number | string;
  path?: string;
  method?: string;
  headers?: Record<string, HeaderValue>;
  signal?: AbortSignal;
  timeout?: number;
}

export const serverAt = (url: InstanceType<typeof URL>): Server | undefined =>
  url.protocol === 'http:' && isLoopback(url.hostname) ? listening.get(portOf(url)) : undefined;

export class ClientRequest extends OutgoingMessage {
  method: string;
  path: string;
  host: string;
  #hasResponse = false;

  constructor(protocol: string, args: unknown[]) {
    super();
    const given =
      typeof args[0] === 'string' || args[0] instanceof URL ? new URL(args.shift() as string) : undefined;
    if (given && given.protocol !== protocol)
      throw codedError(
        TypeError,
        'ERR_INVALID_PROTOCOL',
        `Protocol "${given.protocol}" not supported. Expected "${protocol}"`,
      );
    if (typeof args.at(-1) === 'function') this.once('response', args.pop() as () => void);
    const options = (args[0] ?? {}) as RequestOptions;
    this.host = options.hostname ?? options.host ?? given?.hostname ?? 'localhost';
    this.path = options.path ?? (given ? given.pathname + given.search : '/');
    this.method = options.method?.toUpperCase() ?? 'GET';
    const url = new URL(`${protocol}//${this.host}:${options.port ?? given?.port ?? ''}`);
    for (const [name, value] of Object.entries({ ...options.headers })) this.setHeader(name, value);
    if (!this.hasHeader('host')) this.setHeader('Host', url.host);
    this.#connect(url);
    if (options.timeout) this.setTimeout(options.timeout);
    onAbort(options.signal, (error) => this.destroy(error));
  }

  abort(): void {
    this.destroy();
  }

  protected _implicitHeader(): void {
    const isFramed = Boolean(this._contentLength) || !/^(GET|HEAD|DELETE|OPTIONS)$/.test(this.method);
    this._storeHead({ method: this.method, url: this.path }, { Connection: 'keep-alive' }, isFramed);
  }

  #connect(url: InstanceType<typeof URL>): void {
    const server = serverAt(url);
    if (!server) return afterSystemCalls(1, () => this.#close(connectionError(url.href)));
    const socket = (this.socket = Server.connect(server));
    socket.on('timeout', () => this.emit('timeout'));
    socket.on('message-complete', () => socket.destroy());
    socket.on('close', () => this.#close(connectionReset('socket hang up')));
    receiveMessage(socket, (response) => {
      this.#hasResponse = true;
      if (!this.emit('response', response)) response.resume();
    });
  }

  #close(withoutResponse: Error): void {
    const error = this.errored ?? (this.#hasResponse ? undefined : withoutResponse);
    if (error) this.emit('error', error);
    this._emitClose();
  }
}

export const clientFor = (protocol: string): object => ({
  request: (...args: unknown[]) => new ClientRequest(protocol, args),
  get: (...args: unknown[]) => new ClientRequest(protocol, args).end(),
});
