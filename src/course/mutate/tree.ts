import type { Program } from 'acorn';
import { compile } from '../../sandbox/languages/compile.ts';
import { needsCompiler } from '../../sandbox/languages/file-names.ts';
import { parseSource, syntaxErrorAt, WordedParser } from '../../sandbox/transform/parse.ts';

/** A module's tree without its types and markup. Its offsets are those of the source. */
export function treeOf(file: string, source: string): Program {
  const compiled = needsCompiler(file) ? compile(WordedParser, file, source) : { script: source };
  if ('message' in compiled) throw syntaxErrorAt(file, source, compiled);
  return parseSource(file, compiled.script, 'module').ast;
}

/** An edit can cut through a type that the tree does not show. Such a mutant would count as caught. */
export const isWellFormed = (file: string, source: string): boolean =>
  !needsCompiler(file) || !('message' in compile(WordedParser, file, source));
