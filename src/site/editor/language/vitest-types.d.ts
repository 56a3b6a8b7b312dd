/** What the editor knows of `vitest`: the parts that the sandbox has, with Vitest's own matchers and mocks. */
import type { AsymmetricMatchersContaining, JestAssertion } from '@vitest/expect';
import type * as spy from '@vitest/spy';

type Body = () => unknown;

interface Declare {
  (name: string, body: Body, timeout?: number): void;
  /** Declares it once for each row, which the body gets as its arguments. */
  each(rows: unknown[]): (name: string, body: (...row: never[]) => unknown) => void;
  skip: Declare;
  only: Declare;
  todo(name: string): void;
}

interface Assertion<Result extends void | Promise<void>> extends JestAssertion<Result> {
  /** Turns the matcher that follows into its opposite. */
  not: Assertion<Result>;
  /** Checks the value that a promise fulfils with. Await the result. */
  resolves: Assertion<Promise<void>>;
  /** Checks the reason that a promise rejects with. Await the result. */
  rejects: Assertion<Promise<void>>;
  toHaveBeenCalledOnce(): Result;
  toHaveBeenCalledExactlyOnceWith(...args: unknown[]): Result;
  toHaveBeenCalledBefore(mock: unknown): Result;
  toHaveBeenCalledAfter(mock: unknown): Result;
  toBeTypeOf(type: string): Result;
}

interface Expect extends AsymmetricMatchersContaining {
  (actual: unknown, message?: string): Assertion<void>;
  /** Matches any value that was made by this class. */
  any(constructor: unknown): unknown;
  /** Matches anything but `null` and `undefined`. */
  anything(): unknown;
  /** Fails the test unless exactly this many assertions run. */
  assertions(count: number): void;
  /** Fails the test unless an assertion runs. */
  hasAssertions(): void;
  /** Fails the test if this line is reached. */
  unreachable(message?: string): never;
}

interface Vi {
  /** Makes a function that records its calls. */
  fn: typeof spy.fn;
  /** Records the calls of an object's method. */
  spyOn: typeof spy.spyOn;
  /** Stops the clock: timers then fire only when the test advances it. */
  useFakeTimers(): Vi;
  useRealTimers(): Vi;
  advanceTimersByTime(ms: number): Vi;
  /** Advances the clock, and lets promises settle between timers. */
  advanceTimersByTimeAsync(ms: number): Promise<Vi>;
  advanceTimersToNextTimerAsync(): Promise<Vi>;
  runAllTimers(): Vi;
  runAllTimersAsync(): Promise<Vi>;
  runOnlyPendingTimersAsync(): Promise<Vi>;
  getTimerCount(): number;
  setSystemTime(moment: number | string | Date): Vi;
  clearAllMocks(): Vi;
  resetAllMocks(): Vi;
  restoreAllMocks(): Vi;
  stubGlobal(name: string, value: unknown): Vi;
  unstubAllGlobals(): Vi;
  /** Calls `check` again and again, until it stops throwing. */
  waitFor<T>(check: () => T): Promise<Awaited<T>>;
}

/** Declares a test. It fails if its body throws or rejects. */
export const test: Declare;
/** The same as `test`. */
export const it: Declare;
/** Groups tests under a name. */
export const describe: Declare;
/** Starts an assertion about a value. */
export const expect: Expect;
/** Mocks and fake timers. */
export const vi: Vi;
export function beforeEach(body: Body): void;
export function afterEach(body: Body): void;
export function beforeAll(body: Body): void;
export function afterAll(body: Body): void;
export function onTestFinished(body: Body): void;
