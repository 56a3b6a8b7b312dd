import type { Program } from 'acorn';
import { SourceSyntaxError } from '../errors.ts';
import { needsCompiler } from '../languages/file-names.ts';
import type { Compiler, ErasedNames } from '../languages/types.ts';
import { parseSource, syntaxErrorAt, WordedParser } from '../transform/parse.ts';
import { syntaxSpan } from '../transform/syntax-span.ts';
import type { SyntaxProblem } from '../types.ts';

export interface ParsedFile {
  /** Of the file as JavaScript. */
  ast: Program;
  erased?: ErasedNames;
}

/** Reads a file as a run would. */
export function parseFile(file: string, source: string, compiler?: Compiler): ParsedFile | SyntaxProblem {
  const compiled = needsCompiler(file) ? compiler?.(WordedParser, file, source) : undefined;
  if (compiled && 'message' in compiled) {
    const span = syntaxSpan(source, { ...compiled, tokenOffset: compiled.offset });
    return { ...syntaxErrorAt(file, source, compiled).problem, span };
  }
  try {
    const { ast } = parseSource(file, compiled?.script ?? source, compiled?.isModule ? 'module' : 'auto');
    return { ast, erased: compiled?.erasedNames() };
  } catch (error) {
    if (error instanceof SourceSyntaxError) return error.problem;
    throw error;
  }
}
