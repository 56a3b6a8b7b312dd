/** Short explanations for a beginner, shown beside syntax errors. */
import { explainWith, type Rule } from './explanation-rules.ts';
import { explainFence } from './slips/markdown-fence.ts';
import { explainMisplacedKeyword } from './slips/misplaced-keyword.ts';
import { explainOtherLanguage } from './slips/other-language.ts';
import type { SourcePosition } from './types.ts';

const SYNTAX: Rule[] = [
  [
    /^Unexpected end of input/,
    'The code ends while something is still open. Look for a missing }, ) or ], or a missing closing backtick.',
  ],
  [
    /^missing \) after argument list/,
    'A call was not closed where expected. Look for a missing ), or a missing comma or + between arguments.',
  ],
  [
    /^Invalid or unexpected token/,
    'JavaScript cannot read this character here. Look for a string with no closing quote, or a stray symbol.',
  ],
  [
    /^Identifier '(.*)' has already been declared/,
    '$1 is declared twice in the same scope. Rename one, or drop the second let or const.',
  ],
  [
    /^await is only valid/,
    'await works only inside a function marked async. Add async to the nearest function around it.',
  ],
  [
    /^Missing catch or finally after try/,
    'A try block must be followed straight away by catch, finally or both.',
  ],
  [
    /^Unexpected token '(catch|finally)'/,
    '$1 must come straight after the closing } of a try block. Check the braces above it.',
  ],
  [
    /^Missing initializer in const/,
    'A const must be given its value where it is declared. Use let if the value comes later.',
  ],
  [
    /^Illegal return statement/,
    'return works only inside a function. An extra } above may have closed the function early.',
  ],
  [/^Illegal newline after throw/, 'What is thrown must start on the same line as throw.'],
  [/^Invalid left-hand side/, 'The left of = must be a variable or a property. To compare, use ===.'],
  [
    /^The requested module '(.*)' does not provide an export named '(.*)'/,
    '$1 does not export $2. Check the spelling, and that export stands before its declaration.',
  ],
  [
    /^Unexpected token '([)\]}])'/,
    'This $1 has nothing to close here. Remove it if it is extra. Otherwise look before it for an opening partner that is missing, or for something left unfinished.',
  ],
  [
    /^Unexpected/,
    'JavaScript did not expect this here. The mistake is often just before it: a missing comma, parenthesis, brace or operator, or a misspelt keyword.',
  ],
];

/** Syntax errors whose message points away from their cause. `tokenOffset` is where the parser stopped. */
export function explainSlip(
  source: string,
  { file, line }: SourcePosition,
  tokenOffset: number,
): string | undefined {
  return (
    explainFence(source) ??
    explainMisplacedKeyword(source, line) ??
    explainOtherLanguage(file, source, tokenOffset)
  );
}

/** `character` is the one at the error's position. */
export function explainSyntax(message: string, character = ''): string {
  if (/[‘’“”„]/.test(character)) {
    return `${character} is a smart quote, probably pasted from a document. JavaScript needs straight quotes: ' or ".`;
  }
  if (/[–—−]/.test(character))
    return `${character} is a typographic dash, probably pasted from a document. Type - instead.`;
  if (/\p{DI}/u.test(character))
    return 'There is an invisible character here, probably pasted in. Retype the line.';
  return (
    explainWith(SYNTAX, message) ??
    'The code breaks a rule of the language, so none of this file ran. Check the marked line and the one before it.'
  );
}
