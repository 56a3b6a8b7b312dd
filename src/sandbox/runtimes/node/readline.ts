/** `node:readline`, for reading a stream line by line. Nobody can type here, so standard input answers no question. */
import type { Readable, Writable } from 'node:stream';
import { StringDecoder } from 'string_decoder/lib/string_decoder.js';
import { codedError } from './errors.ts';
import { on } from './event-promises.ts';
import { EventEmitter } from './events.ts';

type Streams = { input: Readable; output?: Writable };

class Interface extends EventEmitter {
  closed = false;
  readonly #input: Readable;
  readonly #output: Writable | undefined;
  #onAnswer: ((line: string) => void) | undefined;

  constructor({ input, output }: Streams) {
    super();
    this.#input = input;
    this.#output = output;
    const decoder = new StringDecoder('utf8');
    let unfinished = '';
    input.on('error', (error) => this.emit('error', error));
    input.on('data', (chunk) => {
      const lines = (unfinished + decoder.write(chunk)).split(/\r?\n/);
      unfinished = lines.pop() as string;
      for (const line of lines) this.#take(line);
    });
    input.on('end', () => {
      if (unfinished && !this.closed) this.emit('line', unfinished);
      this.close();
    });
  }

  #take(line: string): void {
    const onAnswer = this.#onAnswer;
    this.#onAnswer = undefined;
    if (onAnswer) onAnswer(line);
    else this.emit('line', line);
  }

  question(query: string, ...rest: unknown[]): void {
    if (this.closed) throw codedError(Error, 'ERR_USE_AFTER_CLOSE', 'readline was closed');
    this.#onAnswer ??= rest.at(-1) as (line: string) => void;
    this.#output?.write(query);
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

class PromiseInterface extends Interface {
  override question(query: string): Promise<string> {
    return new Promise((resolve) => super.question(query, resolve));
  }
}

const factoryOf =
  (Type: typeof Interface) =>
  (input: Readable | Streams, output?: Writable): Interface =>
    new Type('input' in input ? input : { input, output });

export const createInterface = factoryOf(Interface);
export const readlinePromises = { Interface: PromiseInterface, createInterface: factoryOf(PromiseInterface) };
export const readline = { Interface, createInterface, promises: readlinePromises };
