import type { AnyNode } from 'acorn';

export type ReviewKind = 'empty-catch' | 'lost-cause' | 'non-error' | 'finally-exit' | 'floating-promise';

/** A risk in code that may well work. It never changes a verdict. */
export interface ReviewNote {
  kind: ReviewKind;
  line: number;
  /** What is risky and what to do. Code in it is `backticked`. */
  message: string;
}

export interface ReviewedFile {
  source: string;
  /** Each name that the file binds, with its value where that is certain. */
  values: Map<string, AnyNode | undefined>;
  /** The names that are awaited, returned, or put in a list as for `Promise.all`. */
  awaited: Set<string>;
}

/** Returns the message of a note on `node`, if it deserves one. `ancestors` runs from the root to its parent. */
export type Rule = (node: AnyNode, ancestors: AnyNode[], file: ReviewedFile) => string | undefined;
