import type { Parser, Program } from 'acorn';
import type { Insertions } from '../transform/insertions.ts';
import type { PointTable } from '../transform/point-table.ts';

export interface SourceFault {
  message: string;
  offset: number;
  explanation?: string;
}

/** A file without its types and JSX. Both texts are as long as the source, so every position stays true. */
export interface CompiledSource {
  /** For the source passes to read: an element is an array of the expressions in it. */
  script: string;
  /** For them to insert into: an element's markup is blank. */
  base: string;
  isModule: boolean;
  /** What `finish` imports. */
  imports: PointTable['imports'];
  /** Inserts the calls that make the elements. `ast` is that of `script`. */
  finish(ast: Program, edits: Insertions): void;
}

/** It is given its parser, so that its bundle holds no second copy. */
export type Compiler = (parser: typeof Parser, file: string, source: string) => CompiledSource | SourceFault;
