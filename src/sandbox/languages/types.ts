import type { Parser, Program } from 'acorn';
import type { Insertions } from '../transform/insertions.ts';
import type { PointTable } from '../transform/point-table.ts';
import type { Files, SourcePosition, Span } from '../types.ts';

export interface SourceFault {
  message: string;
  offset: number;
  explanation?: string;
}

/** The names that went with a file's types. */
export interface ErasedNames {
  inTypes: string[];
  /** Those that `declare` says exist. */
  ambient: string[];
  unusedImports: (Span & { name: string })[];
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
  erasedNames(): ErasedNames;
  /** Inserts the calls that make the elements. `ast` is that of `script`. */
  finish(ast: Program, edits: Insertions): void;
}

/** It is given its parser, so that its bundle holds no second copy. */
export type Compiler = (parser: typeof Parser, file: string, source: string) => CompiledSource | SourceFault;

/** The declaration files of the packages that a program imports. */
export interface Declarations {
  files: Files;
  /** For each of those files, which file each of its imports means. The program's own imports are under `''`. */
  imports: Record<string, Record<string, string>>;
}

export interface TypeRequest {
  /** The one of `files` to check. */
  file: string;
  files: Files;
  declarations: Declarations;
  allowsImplicitAny?: boolean;
}

export interface TypeProblem {
  code: number;
  message: string;
  position: SourcePosition;
  span: Span;
}

/** Throws `RangeError` if the types are too deep or take too long. */
export type TypeChecker = (request: TypeRequest) => TypeProblem[];
