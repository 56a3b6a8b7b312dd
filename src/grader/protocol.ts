/** What the host and the test runner inside the sandbox say to each other. */
import type { StorySettings } from './diagnosis/events.ts';
import type { TestResult } from './types.ts';

/** The global through which a module gets a stand-in for an export that it lacks. */
export const STAND_IN = '$flStandIn';

export interface FileSettings {
  file: string;
  /** The file that is not trusted with the test's tools. */
  answer?: string;
  /** Give `global`, `process` and `setImmediate`, as under Vitest on Node. */
  hasNodeGlobals?: boolean;
  /** The host has generated cases for this file, or wants them recorded. */
  hasCases?: boolean;
  /** Record what happens in each test. */
  story?: StorySettings;
}

export interface Failure extends Pick<TestResult, 'expected' | 'actual' | 'operations' | 'frames' | 'cases'> {
  kind: 'assertion' | 'thrown' | 'uncaught' | 'rejection' | 'never-settles' | 'missing-export' | 'rule';
  message: string;
  /** Where and how the test failed, without the values involved. */
  fingerprint: string;
}

export type RunnerEvent =
  | { type: 'collected'; tests: { name: string; isSkipped: boolean }[] }
  /** The runner waits for `resume`, so that each test gets its own allowance of time. */
  | { type: 'paused'; index: number }
  /** Sent again if an error escapes after the test has ended. */
  | { type: 'result'; index: number; isSkipped?: boolean; failure?: Failure }
  | { type: 'failure-outside-tests'; where: string; failure: Failure }
  | { type: 'finished' };

/** The variables that `import.meta.env` gives as booleans, and `process.env` as `1` or nothing. */
export const ENV_FLAGS = ['DEV', 'PROD', 'SSR'];
