import type { Declarations } from '../../../sandbox/languages/types.ts';
import type { Files } from '../../../sandbox/types.ts';
import type { Answers } from './answers.ts';

/** A program as it stands. Each question carries all of it, so the worker has nothing to keep in step. */
export interface Project {
  /** The file that the question is about. Its extension gives its language. */
  file: string;
  files: Files;
  globals: string[];
  declarations?: Declarations;
  /** Whether it can import `vitest` and `faultline/testing`. */
  writesTests: boolean;
}

export interface Question {
  id: number;
  name: keyof Answers;
  project: Project;
  args: unknown[];
}

export type Outcome = { id: number; value: unknown } | { id: number; error: unknown };
