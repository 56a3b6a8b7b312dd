/** The few globals of Node's that test files use without thinking of them as Node's. */
import { kernel } from '../../sandbox/guest/extension.ts';
import type { NodeRuntime } from '../../sandbox/runtimes/node/shared.ts';
import { fileOf } from './file-of.ts';
import { givingTimeouts } from './node-timers.ts';
import { catchEscapes } from './runner/escapes.ts';
import { state, unsupported } from './runner/state.ts';
import type { Callback } from './runner/tasks.ts';
import { unguardedMock } from './vi/guard-mock.ts';
import { environment } from './vi/stubs.ts';

const { queueMicrotask, reportError } = globalThis;
const EVENTS = { error: 'uncaughtException', rejection: 'unhandledRejection' };

const streamTo = (level: 'log' | 'error'): object => ({
  write(text: unknown): boolean {
    console[level](String(text).replace(/\n$/, ''));
    return true;
  },
});

function exit(code?: number): never {
  throw new Error(`process.exit unexpectedly called with "${code}"`);
}

function createProcess(): object {
  let listeners: { event: string; listener: Callback; isOnce: boolean }[] = [];
  const add = (isOnce: boolean) => (event: string, listener: Callback) => {
    listeners.push({ event, listener, isOnce });
    return process;
  };
  const off = (event: string, listener: Callback): object => {
    listeners = listeners.filter((each) => each.event !== event || each.listener !== listener);
    return process;
  };
  // Vitest leaves an escaped error to the test that listens for it.
  catchEscapes(({ kind, reason }) => {
    const called = listeners.filter(({ event }) => event === EVENTS[kind]);
    listeners = listeners.filter((each) => !each.isOnce || !called.includes(each));
    for (const { listener } of called) queueMicrotask(() => listener(reason));
    return called.length > 0;
  });
  const process: object = {
    env: environment,
    argv: [],
    versions: {},
    stdout: streamTo('log'),
    stderr: streamTo('error'),
    exit,
    cwd: unsupported('process.cwd'),
    hrtime: unsupported('process.hrtime', 'Use performance.now() instead.'),
    nextTick: (fn: Callback, ...args: unknown[]) => queueMicrotask(() => fn(...args)),
    on: add(false),
    once: add(true),
    off,
    removeListener: off,
  };
  return process;
}

function setImmediate(fn: Callback, ...args: unknown[]): object {
  const run = (): void => {
    try {
      fn(...args);
    } catch (error) {
      reportError(error);
    }
  };
  return kernel.queueTask(run);
}

/** In an exercise only the test's listeners excuse an error, or an answer could hide any fault with one of its own. */
const canExcuse = (listener: unknown, listeningFor = fileOf(listener)): boolean =>
  !state.settings.answer || listeningFor === state.settings.file || unguardedMock(listener) !== listener;

/** Returns whether the program has the `node` runtime, which then behaves as Node does under Vitest. */
export function joinNodeRuntime(): boolean {
  const node = kernel.shared.node as NodeRuntime | undefined;
  node?.runUnderTests({ catchEscapes, environment, exit, canExcuse });
  return node !== undefined;
}

export function installNodeGlobals(): void {
  Object.assign(globalThis, {
    global: globalThis,
    process: createProcess(),
    setTimeout: givingTimeouts(setTimeout),
    setInterval: givingTimeouts(setInterval),
    setImmediate,
    clearImmediate: kernel.cancelTask,
  });
}
