import type { Activity } from '../../sandbox/guest/activity.ts';
import type { NetworkScript } from '../../sandbox/types.ts';
import type { Escape } from './api.d.ts';
import type { Assignment, Candidate } from './cases/recording.ts';
import type { EventLoop } from './event-loop.ts';

type Procedure = (...args: unknown[]) => unknown;

/** What `faultline/testing` needs from where it runs: the sandbox, or Vitest on Node. */
export interface Platform {
  loop: EventLoop;
  /** A `vi.fn` that calls `onCall` first, whatever implementation it is given later. */
  mock(implementation: Procedure | undefined, onCall: () => void): Procedure;
  isFakeTimers(): boolean;
  /** These three last until the end of the test. */
  useVirtualClock(): void;
  useNetwork(script: NetworkScript): void;
  observe(observer: (activity: Activity) => void): void;
  /** Takes the errors that nothing catches, until the returned function is called. */
  catchEscapes(onEscape: (escape: Escape) => void): () => void;
  test(name: string, body: () => Promise<void>): void;
  /** The function, such that a call to it enters the story of a failure. */
  told(name: string, fn: Procedure): Procedure;
  /** For the running test of `cases()`. */
  generated: {
    /** Nothing, where there is no reference answer. */
    assignment(): Assignment | undefined;
    keep(count: number, candidates: Candidate[]): void;
    startCase(index: number): void;
    renewAllowance(): void;
    /** Fails a recording in which the reference answer ends with a bug of its own. */
    refuseCrash(thrown: unknown): void;
  };
  /** What has happened so far is no part of a failure that follows. */
  restartStory(): void;
  /** Rejects with `makeError()` if the platform can tell that the promise will never settle. */
  unlessStalled<T>(promise: Promise<T>, makeError: () => Error): Promise<T>;
}

export function requireVirtualClock(platform: Platform, caller: string): void {
  if (platform.isFakeTimers())
    throw new TypeError(`${caller} has a clock of its own. Remove vi.useFakeTimers() from this test.`);
  platform.useVirtualClock();
}
