/** The functions of `node:events`. */
import type { EventEmitter } from 'node:events';
import { kernel } from '../../guest/extension.ts';
import { invalidType, onAbort, throwIfAborted } from './errors.ts';

type Source = EventEmitter | EventTarget;
type Listener = (...args: never[]) => void;

/** For each listener that these functions put on `process`, the file that called them. */
export const listeningFor = new WeakMap<object, string | undefined>();

/** Returns a function that stops listening. An `EventTarget` gives `error` no special meaning. */
function listen(
  source: Source,
  name: string,
  listener: Listener,
  onError?: (error: unknown) => void,
): () => void {
  if (typeof (source as EventEmitter | undefined)?.on === 'function') {
    const emitter = source as EventEmitter;
    if (emitter === globalThis.process)
      listeningFor.set(listener, kernel.currentFrames(10).find(({ file }) => file)?.file);
    const pairs = [[name, listener], ...(onError && name !== 'error' ? [['error', onError]] : [])] as [
      string,
      () => void,
    ][];
    for (const pair of pairs) emitter.on(...pair);
    return () => pairs.forEach((pair) => emitter.removeListener(...pair));
  }
  const target = source as EventTarget | undefined;
  if (typeof target?.addEventListener !== 'function')
    throw invalidType('emitter', 'an instance of EventEmitter', source);
  target.addEventListener(name, listener as EventListener);
  return () => target.removeEventListener(name, listener as EventListener);
}

export async function once(
  source: Source,
  name: string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<unknown[]> {
  throwIfAborted(signal);
  return new Promise((resolve, reject) => {
    const stop = (): void => stops.forEach((each) => each());
    const fail = (error: unknown): void => (stop(), reject(error));
    const stops = [listen(source, name, (...args) => (stop(), resolve(args)), fail), onAbort(signal, fail)];
  });
}

export function on(
  source: Source,
  name: string,
  { signal, close = [] }: { signal?: AbortSignal; close?: string[] } = {},
): AsyncIterableIterator<unknown[]> {
  throwIfAborted(signal);
  const events: unknown[][] = [];
  const readers: PromiseWithResolvers<IteratorResult<unknown[]>>[] = [];
  const done = { value: undefined, done: true } as const;
  let failure: { error: unknown } | undefined;
  let hasEnded = false;

  const end = (): void => {
    hasEnded = true;
    for (const stop of stops) stop();
    for (const reader of readers.splice(0)) reader.resolve(done);
  };
  const fail = (error: unknown): void => {
    if (readers.length > 0) readers.shift()?.reject(error);
    else failure = { error };
    end();
  };
  const take = (...value: unknown[]): void =>
    void (readers.length > 0 ? readers.shift()?.resolve({ value, done: false }) : events.push(value));
  const stops = [
    listen(source, name, take, fail),
    onAbort(signal, fail),
    ...close.map((each) => listen(source, each, end)),
  ];

  return {
    next() {
      if (events.length > 0) return Promise.resolve({ value: events.shift() as unknown[], done: false });
      const failed = failure;
      failure = undefined;
      if (hasEnded) return failed ? Promise.reject(failed.error) : Promise.resolve(done);
      const reader = Promise.withResolvers<IteratorResult<unknown[]>>();
      readers.push(reader);
      return reader.promise;
    },
    return: () => (end(), Promise.resolve(done)),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export const eventFunctions = {
  once,
  on,
  getEventListeners: (emitter: EventEmitter, name: string) => emitter.listeners(name),
  listenerCount: (emitter: EventEmitter, name: string) => emitter.listenerCount(name),
  setMaxListeners: (count: number, ...emitters: Partial<EventEmitter>[]) =>
    emitters.forEach((emitter) => emitter.setMaxListeners?.(count)),
  addAbortListener(signal: AbortSignal, listener: () => void): Disposable {
    if (signal.aborted) queueMicrotask(listener);
    else signal.addEventListener('abort', listener, { once: true });
    return { [Symbol.dispose]: () => signal.removeEventListener('abort', listener) };
  },
};
