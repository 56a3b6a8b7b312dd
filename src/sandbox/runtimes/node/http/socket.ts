/** One end of a connection. Messages cross it whole: nothing is put into HTTP's wire format. */
import { EventEmitter } from '../events.ts';
import { afterSystemCalls, nextTurn } from '../loop.ts';
import { handles } from '../process/exit.ts';
import { timers } from '../timers.ts';

/** The first line and the headers of a request, or of a response. */
export interface Head {
  method?: string;
  url?: string;
  statusCode?: number;
  statusMessage?: string;
  headers: [name: string, value: string][];
}

export interface Receiver {
  head(head: Head): void;
  data(chunk: Uint8Array): void;
  end(): void;
}

export class Socket extends EventEmitter {
  readable = true;
  writable = true;
  destroyed = false;
  remoteAddress = '127.0.0.1';
  remotePort = 49152;
  localPort: number | undefined;
  #peer: Socket | undefined;
  #receiver: Receiver | undefined;
  #idleTimer: ReturnType<typeof timers.setTimeout> | undefined;

  static pair(): [Socket, Socket] {
    const [one, other] = [new Socket(), new Socket()];
    [one.#peer, other.#peer] = [other, one];
    handles.connections.add(one).add(other);
    return [one, other];
  }

  receiveWith(receiver: Receiver): void {
    this.#receiver = receiver;
  }

  /** What is sent arrives in order, each piece in a turn of its own. */
  send(deliver: (receiver: Receiver) => void): void {
    const peer = this.#peer;
    if (this.destroyed || !peer) return;
    this.#idleTimer?.refresh();
    afterSystemCalls(1, () => {
      if (peer.destroyed || !peer.#receiver) return;
      peer.#idleTimer?.refresh();
      deliver(peer.#receiver);
    });
  }

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.#idleTimer?.close();
    this.#idleTimer =
      milliseconds > 0 ? timers.setTimeout(() => this.emit('timeout'), milliseconds).unref() : undefined;
    return callback ? this.once('timeout', callback) : this;
  }

  destroy(error?: Error): this {
    if (this.destroyed) return this;
    Object.assign(this, { destroyed: true, readable: false, writable: false });
    this.#idleTimer?.close();
    handles.connections.delete(this);
    nextTurn(() => this.emit('close', error !== undefined));
    afterSystemCalls(1, () => this.#peer?.destroy());
    return this;
  }

  end(): this {
    return this.destroy();
  }

  resetAndDestroy(): this {
    return this.destroy();
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }
}
