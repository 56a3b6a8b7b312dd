/** An Acorn plugin that words syntax errors as V8 does. */
import { tokTypes, type Parser, type TokenType } from 'acorn';

export interface WordedSyntaxError extends SyntaxError {
  offset: number;
  /** The token at which the parser stopped. V8 reports some errors at the one before. */
  tokenOffset: number;
}

/** The parts of Acorn's parser that plugins use; its types leave them out. */
interface Internals {
  input: string;
  type: TokenType;
  start: number;
  end: number;
  lastTokStart: number;
  lastTokEnd: number;
  strict: boolean;
  inModule: boolean;
  regexpState: { flags: string } | null;
  raise(offset: number, message: string): never;
  raiseRecoverable(offset: number, message: string): never;
  parseExprList(close: TokenType, ...rest: unknown[]): unknown;
  parseTemplate(...rest: unknown[]): unknown;
  parseExprAtom(...rest: unknown[]): unknown;
  parseVar(node: unknown, isFor: boolean, kind: string, ...rest: unknown[]): unknown;
  expect(type: TokenType): void;
}

const AWAIT_MISPLACED = 'await is only valid in async functions and the top level bodies of modules';
const INVALID_TOKEN = 'Invalid or unexpected token';
const STRICT_RESERVED = /^(implements|interface|let|package|private|protected|public|static|yield)$/;

const REWORDINGS: [RegExp, string][] = [
  [
    /^(Unterminated (string constant|comment)|Unexpected character|Identifier directly after number|Invalid number|Expected number in radix).*/s,
    INVALID_TOKEN,
  ],
  [/^Unterminated template.*/, 'Unexpected end of input'],
  [/^Unterminated regular expression/, 'Invalid regular expression: missing /'],
  [/^Invalid regular expression flag|^Duplicate regular expression flag/, 'Invalid regular expression flags'],
  [/^Missing catch or finally clause/, 'Missing catch or finally after try'],
  [/^'return' outside of function/, 'Illegal return statement'],
  [/^Unsyntactic break/, 'Illegal break statement'],
  [/^Unsyntactic continue/, 'Illegal continue statement: no surrounding iteration statement'],
  [
    /^(Assigning to rvalue|Optional chaining cannot appear in left-hand side)/,
    'Invalid left-hand side in assignment',
  ],
  [
    /^Complex binding patterns require an initialization value/,
    'Missing initializer in destructuring declaration',
  ],
  [/^Shorthand property assignments are valid only.*/, 'Invalid shorthand property initializer'],
  [/^Argument name clash/, 'Duplicate parameter name not allowed in this context'],
  [/^'with' in strict mode/, 'Strict mode code may not include a with statement'],
  [/^Deleting local variable in strict mode/, 'Delete of an unqualified identifier in strict mode.'],
  [/^Octal literal in strict mode/, 'Octal escape sequences are not allowed in strict mode.'],
  [/^(Binding|Assigning to) (eval|arguments) in strict mode/, 'Unexpected eval or arguments in strict mode'],
  [/^The keyword '(enum|await)' is reserved/, 'Unexpected reserved word'],
  [/^The keyword '.*' is reserved/, 'Unexpected strict mode reserved word'],
  [/^Unexpected keyword '(.*)'/, "Unexpected token '$1'"],
  [/^Cannot use keyword 'await' outside an async function/, 'Unexpected reserved word'],
  [/^Duplicate constructor in the same class/, 'A class may only have one constructor'],
  [
    /^('super' keyword outside a method|super\(\) call outside constructor of a subclass)/,
    "'super' keyword unexpected here",
  ],
  [/^Multiple default clauses/, 'More than one default clause in switch statement'],
  [/^Duplicate export '(.*)'/, "Duplicate export of '$1'"],
  [/^Export '(.*)' is not defined/, "Export '$1' is not defined in module"],
  [/^Label '(.*)' is already declared/, "Label '$1' has already been declared"],
  [/^Comma is not permitted after the rest element/, 'Rest element must be last element'],
  [/^getter should have no params/, 'Getter must not have any formal parameters.'],
  [/^setter should have exactly one param/, 'Setter must have exactly one formal parameter.'],
  [/^Redefinition of __proto__ property/, 'Duplicate __proto__ fields are not allowed in object literals'],
  [/^'new.target' can only be used.*/, 'new.target expression is not allowed here'],
];

export function v8Wording(Base: typeof Parser): typeof Parser {
  class Worded extends (Base as unknown as new (...args: unknown[]) => Internals) {
    /** Open argument lists, array literals and templates, innermost last. */
    declare lists: TokenType[] | undefined;
    /** How many lists were open when the current `const` began. */
    declare constDepth: number | undefined;

    override parseExprList(close: TokenType, ...rest: unknown[]): unknown {
      return this.inside(close, () => super.parseExprList(close, ...rest));
    }

    override parseTemplate(...rest: unknown[]): unknown {
      return this.inside(tokTypes.backQuote, () => super.parseTemplate(...rest));
    }

    override parseVar(node: unknown, isFor: boolean, kind: string, ...rest: unknown[]): unknown {
      const outer = this.constDepth;
      this.constDepth = kind === 'const' ? (this.lists?.length ?? 0) : undefined;
      const result = super.parseVar(node, isFor, kind, ...rest);
      this.constDepth = outer;
      return result;
    }

    override expect(type: TokenType): void {
      if (this.type !== type) {
        const caller = this.lists?.at(-1);
        if (type === tokTypes.comma && caller === tokTypes.parenR)
          this.fail(this.lastTokStart, 'missing ) after argument list');
        if (type === tokTypes.braceR && caller === tokTypes.backQuote)
          this.fail(this.lastTokStart, 'Missing } in template expression');
      }
      super.expect(type);
    }

    override parseExprAtom(...rest: unknown[]): unknown {
      // An object or function inside an argument is not part of the argument list.
      return this.inside(tokTypes.eof, () => super.parseExprAtom(...rest));
    }

    override raise(offset: number, message: string): never {
      if (message === 'Unexpected token') return this.failAtToken(offset);
      const word = /^[\w$]*/.exec(this.input.slice(offset, offset + 40))?.[0] ?? '';
      if (message.startsWith("'import' and 'export' may")) {
        const outsideModule = word === 'import' && !this.inModule;
        this.fail(
          offset,
          outsideModule ? 'Cannot use import statement outside a module' : `Unexpected token '${word}'`,
        );
      }
      if (message === 'Invalid number' && this.strict && /^0\d+$/.test(word)) {
        this.fail(offset, 'Octal literals are not allowed in strict mode.');
      }
      if (message.startsWith('Logical expressions and coalesce')) this.failAtToken(this.start);
      if (message.startsWith('Using declaration cannot appear in the top level')) {
        this.fail(offset, `Unexpected identifier '${/\s([\w$]+)/.exec(this.input.slice(offset))?.[1]}'`);
      }
      if (message.startsWith('Invalid regular expression: /'))
        this.fail(offset, message.replace(/\/(?=: [^/]*$)/, `/${this.regexpState?.flags ?? ''}`));
      if (message === 'Missing catch or finally clause') offset = this.lastTokStart;
      const rule = REWORDINGS.find(([pattern]) => pattern.test(message));
      return this.fail(offset, rule ? message.replace(...rule) : message);
    }

    override raiseRecoverable(offset: number, message: string): never {
      // Not `this.raise`, which TypeScript's plugin sends back here.
      return Worded.prototype.raise.call(this, offset, message);
    }

    failAtToken(offset: number): never {
      if (offset !== this.start)
        return this.fail(offset, `Unexpected token '${/^([\w$]+|.)/.exec(this.input.slice(offset))?.[0]}'`);
      const text = this.input.slice(this.start, this.end);
      if (this.followsAwait()) this.fail(this.lastTokStart, AWAIT_MISPLACED);
      const endsWithName = /(const|,)\s+[\p{ID_Continue}$]+$/u.test(
        this.input.slice(Math.max(0, this.lastTokStart - 20), this.lastTokEnd),
      );
      if (endsWithName && this.constDepth === (this.lists?.length ?? 0)) {
        this.fail(this.lastTokStart, 'Missing initializer in const declaration');
      }
      if (text === '(' && this.input.slice(this.lastTokStart, this.lastTokEnd) === 'function') {
        this.fail(this.lastTokStart, 'Function statements require a function name');
      }
      if (this.type === tokTypes.eof) this.fail(offset, 'Unexpected end of input');
      if (this.type === tokTypes.num) this.fail(offset, 'Unexpected number');
      if (this.type === tokTypes.string) this.fail(offset, 'Unexpected string');
      if (this.type === tokTypes.backQuote) this.fail(offset, 'Unexpected template string');
      if (this.type === tokTypes.name || this.type === tokTypes.privateId) {
        if (text === 'await') this.fail(offset, 'Unexpected reserved word');
        const isReserved = this.strict && STRICT_RESERVED.test(text);
        this.fail(
          offset,
          isReserved ? 'Unexpected strict mode reserved word' : `Unexpected identifier '${text}'`,
        );
      }
      return this.fail(offset, `Unexpected token '${text}'`);
    }

    followsAwait(): boolean {
      return !this.inModule && this.input.slice(this.lastTokStart, this.lastTokEnd) === 'await';
    }

    inside(list: TokenType, parse: () => unknown): unknown {
      (this.lists ??= []).push(list);
      try {
        return parse();
      } finally {
        // TypeScript's parser tries one reading, and then another.
        this.lists.pop();
      }
    }

    fail(offset: number, message: string): never {
      throw Object.assign(new SyntaxError(message), { offset, tokenOffset: this.start });
    }
  }
  return Worded as unknown as typeof Parser;
}
