import type { Language } from '../sandbox/languages/file-names.ts';
import type { Declarations } from '../sandbox/languages/types.ts';
import type { ConsoleEntry, Environment, Files, SourcePosition } from '../sandbox/types.ts';
import type { ReviewNote } from './review/types.ts';
import type { Recording } from './testing/cases/recording.ts';

export type ExerciseKind = 'write' | 'fix' | 'test';

export type TestStatus = 'pass' | 'fail' | 'skip';

/** One row of an operation record, compared with the expected record. */
export interface OperationRow {
  change: 'same' | 'missing' | 'extra';
  operation: string;
  /** Virtual milliseconds; absent on a missing operation. */
  time?: number;
}

export interface CallOutcome {
  how: 'returned' | 'threw' | 'fulfilled' | 'rejected' | 'pending';
  /** An error is followed by its causes, one on each line. */
  value: string;
  /** Virtual milliseconds after the step's own time, if any passed. */
  after?: number;
}

/** One thing that happened in a test. A `test-call` goes into the tested code, and an `answer-call` out of it. */
export interface StoryStep {
  kind: `${'test' | 'answer'}-call${'' | '-ended'}` | 'threw' | 'caught' | 'timer' | 'checked' | 'omitted';
  /** The call with its arguments, the thrown value, the timer's delay, or what the failed check looked at. */
  text: string;
  /** Virtual milliseconds. */
  time: number;
  /** In the learner's file. */
  line?: number;
  /** Absent from a call that ends in a later step. */
  outcome?: CallOutcome;
}

/** A cause of failure that the run itself shows. */
export interface Finding {
  kind: 'engine-error' | 'dropped-promise' | 'lost-cause' | 'invisible-character';
  message: string;
  /** For a beginner. Text between backticks is code. */
  explanation: string;
  position: SourcePosition;
  /** The indexes of the tests that it explains. */
  tests: number[];
}

export interface TestResult {
  file: string;
  /** Suite names and the test's own, joined by ` > `. */
  name: string;
  status: TestStatus;
  /** The row is the type checker's, not a test's. */
  isTypeCheck?: boolean;
  message?: string;
  expected?: string;
  actual?: string;
  operations?: OperationRow[];
  /** Frames in the answer and its helpers, innermost first. */
  frames?: (SourcePosition & { name?: string })[];
  console?: ConsoleEntry[];
  /** In an exercise of kind `test`: what the learner's tests ran against for this row. */
  version?: 'subject' | 'variant' | 'bug';
  /** In such a row: the name of the learner's test that failed. */
  learnersTest?: string;
  /** In a test of generated cases: the indexes of those that make it fail. */
  cases?: number[];
  story?: StoryStep[];
  /** The index of an earlier test that fails for the same reason. */
  sameReasonAs?: number;
  /** Opaque. The same for two failures at the same check of a test. */
  fingerprint?: string;
}

/** Enough of a row of results to run it again. */
export type TestChoice = Pick<TestResult, 'file' | 'name' | 'cases'>;

export interface TestReport {
  status: 'pass' | 'fail' | 'error';
  tests: TestResult[];
  /** Why no verdict was reached: a syntax error, a file that threw while loading, no tests. With the status
   * `fail`: what failed outside any test, such as a `beforeAll` hook. */
  error?: { message: string; position?: SourcePosition; explanation?: string };
  /** Printed while the files loaded, outside any test. */
  console: ConsoleEntry[];
}

export interface TestRequest extends Environment {
  files: Files;
  testFiles: string[];
  packages?: Files;
  /** Start every test from a fresh state. Otherwise the tests of one file share state, as under Vitest. */
  isolate?: boolean;
  /** Lowers each test's allowance of processor time. */
  processorMs?: number;
}

/** Sent as tests run, so that their results outlive a worker that has to be ended. */
export type TestProgress =
  | { type: 'loading'; file: string }
  | { type: 'collected'; tests: TestResult[]; waiting: number[] }
  | { type: 'result'; index: number; result: TestResult };

export interface KnownMistake {
  feedback: string;
  /** How the mistake fails; from `failureSignature`. */
  signature: string;
}

export interface PlantedBug {
  /** Completes "Your tests catch a version that …". */
  description: string;
  source: string;
}

/** All that is needed to grade an answer. */
export interface GradingPlan extends Environment {
  kind: ExerciseKind;
  /** Of the answer; `js` by default. */
  language?: Language;
  /** The types of the packages. With them, the answer's types are checked. */
  declarations?: Declarations;
  /** Read-only modules that the answer may import. In a `test` exercise one of them is `subject.js`. */
  helpers: Files;
  packages: Files;
  /** Test files, run in this order. Empty in a `test` exercise. */
  tests: Files;
  /** `test` exercises: other right versions of `subject.js`. */
  variants?: string[];
  /** `test` exercises: wrong versions of `subject.js`. */
  bugs?: PlantedBug[];
  mistakes?: KnownMistake[];
  /** What the reference answer did in the generated cases. A site ships this, and never the `reference`. */
  cases?: Recording;
  /** To record the cases from. With `extraSeed`, as many again are added from that seed on. */
  reference?: { source: string; extraSeed?: number };
}

/** `fault` says why the reference answer could not be recorded. */
export type RecordingResult = { recording: Recording } | { fault: string };

export interface GradeRequest {
  plan: GradingPlan;
  /** Runs as `solution.js`, or with the extension of the plan's language. */
  answer: string;
  /** Stop at the first failed test. Such a report gets no feedback. */
  bail?: boolean;
  /** Start the clock at the real time and seed `Math.random` afresh, to see whether a verdict depends on them. */
  live?: boolean;
  /** Lowers each test's allowance of processor time. */
  processorMs?: number;
}

export interface GradeReport extends TestReport {
  /** The likely cause, when the answer fails as exactly one known mistake does. */
  feedback?: string;
  /** The most telling first. */
  diagnosis?: Finding[];
  /** On an answer that passes. */
  notes?: ReviewNote[];
}
