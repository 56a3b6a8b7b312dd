import { tokenizer, tokTypes, type Token } from 'acorn';
import { hasJsx, jsxLibrary } from '../sandbox/languages/file-names.ts';
import { Lines } from '../sandbox/transform/lines.ts';

export interface ImportSite {
  specifier: string;
  line: number;
  /** Where the specifier starts, inside its quotes. */
  offset: number;
  dynamic: boolean;
  /** `import type`, which loads nothing. */
  isTypeOnly?: boolean;
  /** A file named in a call of `require`. */
  isRequired?: boolean;
}

type Piece = Pick<Token, 'type' | 'start' | 'end'>;

/** Tells `import a from "b"` from the same two words in the text of an element. */
const IMPORT_HEAD = /^(import|export)([^<>()=;/]|\/\/.*\n|\/\*[^]*?\*\/)*$/;
const TYPE_ONLY = /^(import|export)\s+type\b\s*(?!from\b|[\s,])/;

const isFrom = (source: string, { start, end }: Piece): boolean => source.slice(start, end) === 'from';

const isFileRequired = (source: string, callee: Piece | undefined, argument: Piece): boolean =>
  source.slice(callee?.start, callee?.end) === 'require' && source[argument.start + 1] === '.';

/** After text that is not a token, goes on at the next line. The sandbox reports syntax errors, in better words. */
function* tokensOf(source: string): Generator<Piece> {
  for (let base = 0; base < source.length;) {
    try {
      for (const { type, start, end } of tokenizer(source.slice(base), { ecmaVersion: 'latest' }))
        yield { type, start: base + start, end: base + end };
      return;
    } catch (error) {
      if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
      base = source.indexOf('\n', base + Number(error.pos)) + 1 || source.length;
    }
  }
}

/** What a module imports. Works on tokens, so a file with types, JSX or a syntax error still shows its imports. */
export function findImports(source: string): ImportSite[] {
  if (!/\b(import|from|require)\b/.test(source)) return [];
  const lines = new Lines(source);
  const sites: ImportSite[] = [];
  let before: Piece | undefined;
  let last: Piece | undefined;
  let statementStart = 0;
  for (const token of tokensOf(source)) {
    if (token.type === tokTypes._import || token.type === tokTypes._export) statementStart = token.start;
    if (token.type === tokTypes.string && last) {
      const isRequired = last.type === tokTypes.parenL && isFileRequired(source, before, token);
      const dynamic = isRequired || (last.type === tokTypes.parenL && before?.type === tokTypes._import);
      const head = source.slice(statementStart, token.start);
      if (dynamic || last.type === tokTypes._import || (isFrom(source, last) && IMPORT_HEAD.test(head))) {
        sites.push({
          specifier: source.slice(token.start + 1, token.end - 1),
          line: lines.at(token.start).line,
          offset: token.start + 1,
          dynamic,
          ...(isRequired && { isRequired }),
          ...(TYPE_ONLY.test(head) && { isTypeOnly: true }),
        });
      }
    }
    [before, last] = [last, token];
  }
  return sites;
}

/** The imports that JSX in this file implies. React itself comes too, since an answer may need its hooks. */
export function jsxImports(file: string, source: string): ImportSite[] {
  if (!hasJsx(file) || !/<\/|\/>/.test(source)) return [];
  const library = jsxLibrary(source);
  return [library, `${library}/jsx-runtime`].map((specifier) => ({
    specifier,
    line: 1,
    offset: 0,
    dynamic: false,
  }));
}

export const packageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** Whether it names an npm package that the sandbox does not provide itself. */
export function isPackage(specifier: string): boolean {
  return /^[@\w][^:]*$/.test(specifier) && !/^(vitest|faultline)(\/|$)|^express$/.test(specifier);
}
