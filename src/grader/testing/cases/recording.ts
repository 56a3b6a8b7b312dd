/** What the reference answer did in each case. It holds values, and no code. */

export type Shape =
  | null
  | boolean
  | number
  | string
  /** A value that is known by its text alone: `undefined`, a function, a fake, an error that the case made. */
  | ['atom', string]
  | ['list', ...Shape[]]
  /** An `open` object is one whose insides are nobody's business, such as an instance of a class. */
  | ['object' | 'open', Record<string, Shape>]
  /** The names of its classes, most specific first, and the fields that are compared. */
  | ['error', string[], Record<string, Shape>];

export type FactKind =
  | 'ending'
  | 'ending-time'
  | 'call'
  | 'call-time'
  | 'all-calls'
  | 'count'
  | 'lost-this'
  | 'identity'
  | 'aborted'
  | 'seen'
  | 'order'
  | 'escape'
  | 'timers'
  | 'changed-argument'
  | 'changed-result';

/** One thing that was observed. All but the shape say which: `name` was called for the `nth` time in that round. */
export type Fact = [round: number, kind: FactKind, name: string, nth: number, shape: Shape];

export interface RecordedCase {
  seed: number;
  /** `Fact[]` as JSON, so that a right answer is usually judged by comparing two strings. */
  facts: string;
}

/** By the name of the test, smallest first. */
export type Recording = Record<string, RecordedCase[]>;

export const RECORDING_VERSION = 1;

export interface RecordingFile {
  version: number;
  cases: Recording;
}

/** A case as it is recorded, with what is needed to choose among many. */
export interface Candidate extends RecordedCase {
  size: number;
  /** The choices that made it, and the path that the reference took. */
  features: string[];
}

/** What one test is to do: judge the answer by these cases, or record `perCase` times as many as it asks for. */
export type Assignment = { cases: RecordedCase[] } | { firstSeed: number; perCase: number };
