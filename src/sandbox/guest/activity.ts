/** What the runtime is doing, for the grader and the tracer to watch. */
import type { SourcePosition } from '../types.ts';

export interface TimerInfo {
  id: number;
  kind: 'setTimeout' | 'setInterval' | 'AbortSignal.timeout';
  /** As the program asked for it. */
  delay: number;
  due: number;
}

export interface RequestInfo {
  id: number;
  method: string;
  url: string;
  headers: Record<string, string>;
  body: string | undefined;
  time: number;
}

export interface Uncaught {
  kind: 'error' | 'rejection';
  reason: unknown;
  promise?: object;
  position?: SourcePosition;
  /** A listener called `preventDefault`, so the console will not show it. */
  isPrevented: boolean;
  /** An observer sets this to keep it off the console. */
  isClaimed?: boolean;
  /** An observer sets this to keep it from failing a test. */
  isExcused?: boolean;
}

export type Activity =
  | { type: 'timer-set' | 'timer-fired' | 'timer-cleared'; timer: TimerInfo }
  | { type: 'request'; request: RequestInfo }
  | { type: 'response'; request: RequestInfo; outcome: number | 'dropped' | 'aborted' }
  /** Rejected with no handler so far; and such a promise given its first handler. */
  | { type: 'rejected' | 'handled'; promise: object; reason: unknown }
  | { type: 'uncaught'; uncaught: Uncaught }
  /** The engine or a built-in has just made an error. */
  | { type: 'engine-error'; error: Error }
  /** A sweep or a set of generated cases starts its next run. */
  | { type: 'next-run' }
  | { type: 'printed' };

const observers: ((activity: Activity) => void)[] = [];

export function observe(observer: (activity: Activity) => void): void {
  observers.push(observer);
}

const microtaskWatchers: (() => void)[] = [];

/** Calls `watcher` whenever the microtasks have run out. */
export function afterMicrotasks(watcher: () => void): void {
  microtaskWatchers.push(watcher);
}

export function announceEndOfMicrotasks(): void {
  for (let index = 0; index < microtaskWatchers.length; index++) microtaskWatchers[index]?.();
}

export function announce(activity: Activity): void {
  for (let index = 0; index < observers.length; index++) observers[index]?.(activity);
}
