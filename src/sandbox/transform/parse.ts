import { Parser, tokTypes, type Program } from 'acorn';
import { SourceSyntaxError } from '../errors.ts';
import type { SourceFault } from '../languages/types.ts';
import { explainSlip, explainSyntax } from '../syntax-explanations.ts';
import { Lines } from './lines.ts';
import { syntaxSpan } from './syntax-span.ts';
import { v8Wording, type WordedSyntaxError } from './syntax-wording.ts';
import { walk } from './walk.ts';

/** `auto` is a classic script, unless the source needs to be a module. */
export type SourceKind = 'auto' | 'script' | 'module';

export interface ParsedSource {
  ast: Program;
  arrowEnds: number[];
  impliedSemicolons: number[];
}

export const WordedParser = Parser.extend(v8Wording);

function attempt(source: string, sourceType: 'script' | 'module'): ParsedSource | WordedSyntaxError {
  const arrowEnds: number[] = [];
  const impliedSemicolons: number[] = [];
  try {
    const ast = WordedParser.parse(source, {
      ecmaVersion: 'latest',
      sourceType,
      onInsertedSemicolon: (offset) => void impliedSemicolons.push(offset),
      onToken: (token) => void (token.type === tokTypes.arrow && arrowEnds.push(token.end)),
    });
    return { ast, arrowEnds, impliedSemicolons };
  } catch (error) {
    if (error instanceof SyntaxError && 'offset' in error) return error as WordedSyntaxError;
    throw error;
  }
}

function attemptEither(source: string): ParsedSource | WordedSyntaxError {
  const asScript = attempt(source, 'script');
  const mayBeModule = /\b(import|export|await)\b/.test(source);
  if (!mayBeModule) return asScript;
  // `await (x)` at the top level parses as a script too, as a call to a function named await.
  if ('ast' in asScript && !/\bawait\s*[([`+\-/\n]/.test(source)) return asScript;
  const asModule = attempt(source, 'module');
  if ('ast' in asScript) return 'ast' in asModule && usesAwaitAsName(asScript.ast) ? asModule : asScript;
  if ('ast' in asModule) return asModule;
  const isModule = /^(import\s*[\w{*'"]|export\b)/m.test(source);
  return isModule || asModule.offset > asScript.offset ? asModule : asScript;
}

function usesAwaitAsName(ast: Program): boolean {
  let found = false;
  walk(ast, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const isKey =
      parent &&
      (('key' in parent && parent.key === node) || ('property' in parent && parent.property === node));
    found ||= node.type === 'Identifier' && node.name === 'await' && !isKey;
  });
  return found;
}

/** For a fault that another parser found. */
export function syntaxErrorAt(
  file: string,
  source: string,
  { message, offset, explanation }: SourceFault,
): SourceSyntaxError {
  const position = { file, ...new Lines(source).at(offset) };
  return new SourceSyntaxError({
    message,
    position,
    explanation: explanation ?? explainSyntax(message, source[offset]),
  });
}

export function parseSource(file: string, source: string, kind: SourceKind): ParsedSource {
  const result = kind === 'auto' ? attemptEither(source) : attempt(source, kind);
  if ('ast' in result) return result;
  const { message, offset, tokenOffset } = result;
  const position = { file, ...new Lines(source).at(offset) };
  const explanation = explainSlip(source, position, tokenOffset) ?? explainSyntax(message, source[offset]);
  throw new SourceSyntaxError(
    { message, position, span: syntaxSpan(source, result), explanation },
    { cause: result },
  );
}
