/** The types of `faultline/testing`. All that these functions set up lasts until the end of the test. */
import type { Mock } from 'vitest';
import type { NetworkReply, NetworkScript } from '../../sandbox/types.ts';

export interface SentRequest {
  method: string;
  url: string;
  /** The URL's path and query. */
  path: string;
  headers: Record<string, string>;
  body: string | undefined;
  /** Virtual milliseconds since `network()`. */
  time: number;
}

export interface OperationRecord {
  /** So far: `'GET /api/stock'`, `'wait 1000'`, or the name of a called `fn`. */
  readonly operations: string[];
  /** The delays of the timers that fired. */
  readonly waits: number[];
  /** Virtual milliseconds since `record()`. */
  readonly now: number;
  /** How many of the answer's timers are still set. */
  readonly pendingTimers: number;
  /** Fails with the difference, on a timeline. */
  expect(operations: string[]): void;
  /** A `vi.fn` whose calls are recorded. */
  fn<T extends (...args: never[]) => unknown>(name: string, implementation?: T): Mock<T>;
  /** A wait of the test's own. It is not recorded. */
  sleep(ms: number): Promise<void>;
}

export interface Escape {
  kind: 'error' | 'rejection';
  reason: unknown;
}

export interface FakeCall {
  name: string;
  args: unknown[];
  failed: boolean;
}

export interface SweepRun {
  /** Undefined in the first run, in which nothing fails. */
  fault: { name: string; occurrence: number; error: unknown } | undefined;
  outcome: { ok: true; value: unknown } | { ok: false; error: unknown };
  calls: FakeCall[];
  /** How many timers that this run set are still set. */
  pendingTimers: number;
}

/** Returns what is wrong with a run, if anything is. */
export type Invariant = (run: SweepRun) => string | undefined | Promise<string | undefined>;

export type Fake = <T extends object>(name: string, dependency: T) => T;

export interface Scenario {
  run(): unknown;
  invariants: Invariant[];
}

export interface SweepOptions {
  /** Names of calls that never fail. */
  skip?: string[];
  /** Makes the error to inject into the call of this name. */
  error?(name: string): unknown;
}

/** An error class, or a function that makes something to throw from a message. */
export type ErrorKind = (new (message: string) => Error) | ((message: string) => unknown);

/** What is compared only where the task promises it. */
export type Check = 'order' | 'time' | 'timers' | 'aborts' | 'identity';

interface FailureOptions {
  /** What the task names. Fakes throw these as often as everything else together. */
  throws?: ErrorKind[];
  /** Whether `null`, a string and the like are thrown too. */
  nonErrors?: boolean;
  /** Whether an async fake sometimes throws instead of rejecting. */
  throwsSync?: boolean;
}

export interface CaseOptions extends FailureOptions {
  /** Turns off `nonErrors` and `throwsSync`. */
  level?: 'easy';
  count?: number;
  /** Whether some cases run the function twice, and whether the two runs may overlap. */
  rounds?: 'overlapping' | 'in-turn' | 'one';
  checks?: Check[];
  /** What is compared of an error that the answer makes, besides its class. */
  errors?: string[] | ((error: Error) => object | undefined);
  /** What is compared of a call's value or error. */
  result?(value: unknown, call: { name: string; failed: boolean }): unknown;
  /** Allows the answer to change its arguments, and to share a result between calls. */
  mayChange?: boolean;
}

export interface FakeOptions extends FailureOptions {
  /** The share of calls that fail. By default each round draws its own. */
  fails?: boolean | number;
  throwsOnly?: ErrorKind[];
  /** Virtual milliseconds, or a list to choose from. `Infinity` never settles. */
  delay?: number | number[];
  /** Rejects when a signal among its arguments is aborted. */
  abortable?: boolean;
  compare?: 'calls' | 'any-order' | 'count' | false;
  /** What is compared of the arguments. */
  args?(...args: never[]): unknown[];
}

export interface RouteOptions {
  /** What is compared of each request. */
  sent?(request: Omit<SentRequest, 'path' | 'time'>): unknown;
  compare?: false;
}

export interface Any {
  of<T>(...values: T[]): T;
  boolean(): boolean;
  chance(share: number): boolean;
  /** Both lean towards `min`, `max`, 0, each bound, the values next to those, and values drawn before. */
  integer(min: number, max: number, ...bounds: number[]): number;
  number(min: number, max: number, ...bounds: number[]): number;
  /** Never empty, and sometimes the same as an earlier one. */
  word(): string;
  /** A word, or half the time something odd: empty, blank, `'0'`, or one of `odd`. */
  text(...odd: string[]): string;
  /** Unique in the case. */
  id(): string;
  /** Falsy half the time. */
  value(): unknown;
  /** A value whose `typeof` is none of these. */
  otherThan(...types: string[]): unknown;
  list<T>(make: (index: number) => T, length?: { min?: number; max?: number }): T[];
  shuffled<T>(items: T[]): T[];
  /** One of `kinds`, or without any, of a built-in class. It is compared by identity. */
  error(...kinds: ErrorKind[]): Error;
  /** An error, or anything else that can be thrown. */
  thrown(...kinds: ErrorKind[]): unknown;
  status(...likely: number[]): number;
  response(
    success: NetworkReply,
    options?: {
      failures?: ('status' | 'drop' | 'body' | 'html' | 'hang' | 'stall')[];
      statuses?: number[];
      delays?: number[];
    },
  ): NetworkReply;
}

type Procedure = (...args: never[]) => unknown;

/** Each of the three is optional. A member of `fake.object` needs no name. */
type MakeFake = (...parts: (string | Procedure | FakeOptions)[]) => (...args: unknown[]) => unknown;

export interface CaseFakes {
  sync: MakeFake;
  async: MakeFake;
  /** Names the fakes among its members, which then need it as their `this`. */
  object<T extends object>(name: string, members: T): T;
  route(route: string, replies: NetworkReply | NetworkReply[], options?: RouteOptions): void;
}

export type Outcome = SweepRun['outcome'];

/** Each gives an outcome, or a promise of one if the answer gave a promise. None ever throws. */
export interface Call {
  (name: string, fn: Procedure, ...args: unknown[]): Outcome | Promise<Outcome>;
  method(object: unknown, name: string, ...args: unknown[]): Outcome | Promise<Outcome>;
  new: (name: string, Class: unknown, ...args: unknown[]) => Outcome;
}

export interface CaseKit {
  any: Any;
  fake: CaseFakes;
  call: Call;
  /** Compares a value with the one that the reference gave here. A learner reads the label. */
  see(label: string, value: unknown): void;
  sleep(ms: number): Promise<void>;
  /** Calls `work` from a later task, where what it throws is uncaught. */
  later(work: () => void, ms?: number): void;
  /** Virtual milliseconds since the round began. */
  now(): number;
}

export type CaseBody = (kit: CaseKit) => unknown;

/** Declares a test of many seeded cases, each judged by what the reference answer does in it. */
export function cases(name: string, body: CaseBody): void;
export function cases(name: string, options: CaseOptions, body: CaseBody): void;
/** Replaces `fetch` with the simulated network. */
export function network(script: NetworkScript): { requests: SentRequest[] };
/** Records the requests, waits and calls that an answer makes. Waits take no real time. */
export function record(): OperationRecord;
/** Runs a scenario once to find every call to its fakes, then again with a failure at each in turn. */
export function sweep(
  scenario: (fake: Fake) => Scenario | Promise<Scenario>,
  options?: SweepOptions,
): Promise<void>;
/** `close` is attempted once for each `open` that succeeded. */
export function paired(open: string, close: string, complaint: string): Invariant;
/** `run` throws the injected error, or one that holds it. */
export function reachesCaller(): Invariant;
/** No timer is still set. */
export function noTimersLeft(): Invariant;
/** `holds` is true of every run. */
export function invariant(complaint: string, holds: (run: SweepRun) => unknown): Invariant;
/** Runs `action`, and returns the errors that nobody caught. */
export function uncaught(action: () => unknown): Promise<Escape[]>;
