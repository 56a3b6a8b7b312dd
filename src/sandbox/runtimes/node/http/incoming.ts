import type { IncomingHttpHeaders } from 'node:http';
import { Buffer } from '../buffer.ts';
import { Readable } from '../stream/stream.ts';
import { connectionReset } from './network-errors.ts';
import type { Head, Socket } from './socket.ts';

/** A request as a server reads it, or a response as a client does. Express swaps its prototype. */
export class IncomingMessage extends Readable {
  httpVersion = '1.1';
  httpVersionMajor = 1;
  httpVersionMinor = 1;
  complete = false;
  aborted = false;
  url: string | undefined = '';
  method: string | undefined;
  statusCode: number | undefined;
  statusMessage: string | undefined;
  headers: IncomingHttpHeaders = {};
  rawHeaders: string[] = [];
  trailers = {};
  socket: Socket | undefined;

  constructor(socket?: Socket) {
    super();
    this.socket = socket;
  }

  get connection(): Socket | undefined {
    return this.socket;
  }

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.socket?.setTimeout(milliseconds);
    return callback ? this.on('timeout', callback) : this;
  }

  override _read(): void {}

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.readableEnded || !this.complete) {
      this.aborted = true;
      this.emit('aborted');
      this.socket?.destroy(error ?? undefined);
    }
    // As in Node, only a program that listens hears of it.
    done(this.listenerCount('error') > 0 ? error : null);
  }
}

function withHead(message: IncomingMessage, { headers, ...firstLine }: Head): IncomingMessage {
  for (const [given, value] of headers) {
    const name = given.toLowerCase();
    const earlier = Object.hasOwn(message.headers, name) ? message.headers[name] : undefined;
    const all = [earlier ?? [], value].flat();
    message.headers[name] = name === 'set-cookie' ? all : all.join(name === 'cookie' ? '; ' : ', ');
  }
  return Object.assign(message, firstLine, { rawHeaders: headers.flat() });
}

/** Calls `onMessage` when a head arrives on the socket, and then feeds that message its body. */
export function receiveMessage(socket: Socket, onMessage: (message: IncomingMessage) => void): void {
  let message: IncomingMessage | undefined;
  socket.receiveWith({
    head: (head) => onMessage((message = withHead(new IncomingMessage(socket), head))),
    data: (chunk) => void message?.push(Buffer.from(chunk)),
    end() {
      if (!message) return;
      message.complete = true;
      message.push(null);
      socket.emit('message-complete');
    },
  });
  socket.on('close', () => message && !message.complete && message.destroy(connectionReset('aborted')));
}
