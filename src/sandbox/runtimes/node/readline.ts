/** `node:readline`, for reading a stream line by line. Nobody can type an answer here. */
import type { Readable } from 'node:stream';
import { StringDecoder } from 'string_decoder/lib/string_decoder.js';
import { unsupported } from './errors.ts';
import { on } from './event-promises.ts';
import { EventEmitter } from './events.ts';

class Interface extends EventEmitter {
  question = unsupported('readline.question');
  closed = false;
  readonly #input: Readable;

  constructor(input: Readable) {
    super();
    this.#input = input;
    const decoder = new StringDecoder('utf8');
    let unfinished = '';
    input.on('error', (error) => this.emit('error', error));
    input.on('data', (chunk) => {
      const lines = (unfinished + decoder.write(chunk)).split(/\r?\n/);
      unfinished = lines.pop() as string;
      for (const line of lines) this.emit('line', line);
    });
    input.on('end', () => {
      if (unfinished && !this.closed) this.emit('line', unfinished);
      this.close();
    });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.#input.pause();
    this.emit('close');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
    for await (const [line] of on(this, 'line', { close: ['close'] })) yield line;
  }
}

export const createInterface = (options: Readable | { input: Readable }): Interface =>
  new Interface('input' in options ? options.input : options);
