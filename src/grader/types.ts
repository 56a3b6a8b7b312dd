import type { Language } from '../sandbox/languages/file-names.ts';
import type { Declarations } from '../sandbox/languages/types.ts';
import type { ConsoleEntry, Environment, Files, SourcePosition } from '../sandbox/types.ts';

export type ExerciseKind = 'write' | 'fix' | 'test';

export type TestStatus = 'pass' | 'fail' | 'skip';

/** One row of an operation record, compared with the expected record. */
export interface OperationRow {
  change: 'same' | 'missing' | 'extra';
  operation: string;
  /** Virtual milliseconds; absent on a missing operation. */
  time?: number;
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
  /** Opaque. The same for two failures at the same check of a test. */
  fingerprint?: string;
}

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
}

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
}
