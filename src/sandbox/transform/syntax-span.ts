import type { Span } from '../types.ts';

const TOKEN = /[#\p{ID_Continue}$]+|(['"])(?:\\.|(?!\1).)*\1?|[=<>!&|?*+-]+|\S/uy;
const BLAMES_TOKEN_BEFORE = /^(missing \) after argument list|Missing \} in template expression)/;

interface Fault {
  message: string;
  /** Where V8 reports it. */
  offset: number;
  /** The token at which the parser stopped. */
  tokenOffset: number;
}

/** What to underline for a syntax error: the token that does not fit, or the last character if the source ends early. */
export function syntaxSpan(source: string, { message, offset, tokenOffset }: Fault): Span {
  const isNextToken = BLAMES_TOKEN_BEFORE.test(message) && !source.slice(offset, tokenOffset).includes('\n');
  const start = isNextToken ? tokenOffset : offset;
  TOKEN.lastIndex = start;
  const token = TOKEN.exec(source)?.[0];
  if (token) return { start, end: start + token.length };
  const before = source.slice(0, start).trimEnd();
  const last = [...before.slice(-2)].at(-1) ?? '';
  return { start: before.length - last.length, end: before.length };
}
