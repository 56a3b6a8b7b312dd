import { WordedParser } from '../transform/parse.ts';
import type { Compiler } from './types.ts';

/** A source as JavaScript with the same offsets. One that does not compile is left for the parser to refuse. */
export function scriptOf(file: string, source: string, compiler: Compiler | undefined): string {
  const compiled = compiler?.(WordedParser, file, source);
  return compiled && 'script' in compiled ? compiled.script : source;
}
