import type { LineRange, Sentence } from '../types.ts';

/** A place in the source where the inserted code reports to the recorder. */
export interface TracePoint {
  kind:
    | 'function'
    | 'file'
    | 'fileEnd'
    | 'statement'
    | 'round'
    | 'catch'
    | 'finally'
    | 'await'
    | 'yield'
    | 'reaction';
  file: string;
  start: number;
  end: number;
  lines: LineRange;
  /** The lines to mark while it runs: of a compound statement, only its head. */
  head: LineRange;
  /** A function's name, or the method that adds a reaction. */
  name: string;
  variables: Variable[];
  sentence?: Sentence;
  /** Of a function or file: its own statements and clauses, in source order. */
  statements?: TracePoint[];
  isAsync?: boolean;
  /** A `break`, `continue` or bare `return`, with the start of the statement that it leaves. */
  jump?: { kind: 'break' | 'continue' | 'return'; target: number };
  /** Of a reaction: each callback, as the start of a function written in place, or as a name. */
  callbacks?: (number | string)[];
}

export interface Variable {
  name: string;
  isOuter: boolean;
}
