/** `node:timers` and `node:timers/promises`. Timers are the core's, so the tracer and the grader see them. */
import { kernel } from '../../guest/extension.ts';
import type { Task } from '../../guest/loop.ts';
import { AbortError, onAbort, requireFunction, throwIfAborted } from './errors.ts';
import { nextTurn, runCallback } from './loop.ts';
import { emitWarning } from './process/warnings.ts';
import { promisify } from './util/promisify.ts';

type Kind = 'setTimeout' | 'setInterval';

const MAX_DELAY = 2 ** 31 - 1;
const clearCoreTimer = globalThis.clearTimeout;

/** The ids of the timers that do not keep the process alive. */
export const unreferenced = new Set<number>();

function checkDelay(given: unknown): number {
  const delay = given === undefined ? 1 : Number(given);
  const warn = (fault: string, type: string): void =>
    emitWarning(`${delay} ${fault}.\nTimeout duration was set to 1.`, type);
  if (delay > MAX_DELAY) warn('does not fit into a 32-bit signed integer', 'TimeoutOverflowWarning');
  else if (delay < 0) warn('is a negative number', 'TimeoutNegativeWarning');
  else if (Number.isNaN(delay)) warn('is not a number', 'TimeoutNaNWarning');
  return delay >= 1 && delay <= MAX_DELAY ? Math.trunc(delay) : 1;
}

class Timeout {
  readonly #start: () => number;
  #id: number;
  #hasRef = true;
  #isClosed = false;

  constructor(kind: Kind, callback: unknown, given: unknown, args: unknown[]) {
    requireFunction('callback', callback);
    const delay = checkDelay(given);
    this.#start = () => kernel.startTimer(kind, () => runCallback(() => callback.apply(this, args)), delay);
    this.#id = this.#start();
  }

  ref(): this {
    this.#hasRef = true;
    unreferenced.delete(this.#id);
    return this;
  }

  unref(): this {
    this.#hasRef = false;
    unreferenced.add(this.#id);
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  refresh(): this {
    if (this.#isClosed) return this;
    clearCoreTimer(this.#id);
    this.#id = this.#start();
    return this.#hasRef ? this : this.unref();
  }

  close(): this {
    this.#isClosed = true;
    clearCoreTimer(this.#id);
    return this;
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

class Immediate {
  readonly #task: Task;

  constructor(callback: unknown, args: unknown[]) {
    requireFunction('callback', callback);
    this.#task = nextTurn(() => callback.apply(this, args));
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  hasRef(): boolean {
    return true;
  }

  [Symbol.dispose](): void {
    kernel.cancelTask(this.#task);
  }
}

function clearTimeout(timer: unknown): void {
  if (timer instanceof Timeout) timer.close();
  else if (typeof timer === 'number' || typeof timer === 'string') clearCoreTimer(Number(timer));
}

export const timers = {
  setTimeout: (callback: unknown, delay?: unknown, ...args: unknown[]) =>
    new Timeout('setTimeout', callback, delay, args),
  setInterval: (callback: unknown, delay?: unknown, ...args: unknown[]) =>
    new Timeout('setInterval', callback, delay, args),
  setImmediate: (callback: unknown, ...args: unknown[]) => new Immediate(callback, args),
  clearTimeout,
  clearInterval: (timer: unknown): void => clearTimeout(timer),
  clearImmediate: (immediate: unknown): void =>
    void (immediate instanceof Immediate && immediate[Symbol.dispose]()),
};

interface WaitOptions {
  signal?: AbortSignal;
  ref?: boolean;
}

function wait<T>(
  start: (done: () => void) => Timeout | Immediate,
  value: T,
  options: WaitOptions = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    throwIfAborted(options.signal);
    const timer = start(() => {
      stopListening();
      resolve(value);
    });
    if (options.ref === false) timer.unref();
    const stopListening = onAbort(options.signal, (error) => {
      timer[Symbol.dispose]();
      reject(error);
    });
  });
}

export const timerPromises = {
  setTimeout: <T>(delay?: number, value?: T, options?: WaitOptions) =>
    wait((done) => timers.setTimeout(done, delay), value, options),
  setImmediate: <T>(value?: T, options?: WaitOptions) => wait(timers.setImmediate, value, options),

  async *setInterval<T>(
    delay?: number,
    value?: T,
    { signal, ref }: WaitOptions = {},
  ): AsyncGenerator<T | undefined> {
    let owed = 0;
    let wake = (): void => {};
    const timer = timers.setInterval(() => (owed++, wake()), delay);
    if (ref === false) timer.unref();
    const stopListening = onAbort(signal, () => (timer.close(), wake()));
    try {
      while (!signal?.aborted) {
        if (owed === 0) await new Promise<void>((resolve) => (wake = resolve));
        for (; owed > 0; owed--) yield value;
      }
      throw new AbortError(signal);
    } finally {
      timer.close();
      stopListening();
    }
  },

  scheduler: {
    wait: (delay: number, options?: WaitOptions): Promise<unknown> =>
      timerPromises.setTimeout(delay, undefined, options),
    yield: (): Promise<unknown> => timerPromises.setImmediate(),
  },
};

for (const name of ['setTimeout', 'setImmediate'] as const)
  Object.defineProperty(timers[name], promisify.custom, { value: timerPromises[name] });
