/** What a test's function receives. */
import { createExpect, type Expect } from '../expect/expect.ts';
import { SkipSignal } from '../errors.ts';
import { unsupported } from './state.ts';
import type { Callback, Test } from './tasks.ts';
import { onTestFailed, onTestFinished } from './test-hooks.ts';

const { AbortController } = globalThis;

export interface TestContext {
  /** The object that the test sees. */
  context: object;
  /** The test's own `expect`, if it asked for it. */
  localExpect?: Expect;
  controller?: AbortController;
}

export function createContext(test: Test): TestContext {
  const context = (): never => {
    throw new Error('done() callback is deprecated, use promise instead');
  };
  const made: TestContext = { context };
  Object.assign(context, {
    task: test,
    skip(condition?: unknown): void {
      if (condition !== false) throw new SkipSignal('The test is skipped.');
    },
    annotate: async (message: string, type = 'notice') => ({ message, type }),
    bench: unsupported('bench'),
    onTestFinished: (fn: Callback) => onTestFinished(fn, undefined, test),
    onTestFailed: (fn: Callback) => onTestFailed(fn, undefined, test),
  });
  Object.defineProperties(context, {
    expect: { get: () => (made.localExpect ??= createExpect(test)) },
    signal: { get: () => (made.controller ??= new AbortController()).signal },
  });
  return made;
}
