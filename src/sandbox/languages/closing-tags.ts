import type { Parser } from 'acorn';

interface Internals {
  input: string;
  raise(offset: number, message: string): never;
  jsx_parseElementAt(start: number, ...rest: unknown[]): unknown;
  jsx_parseClosingElementAt(start: number, ...rest: unknown[]): unknown;
}

const TAG = /<\s*\/?\s*([^\s/<>{]*)/y;

/** Reports a wrong closing tag at once. The parser reads on first, and may blame the end of the file. */
export function closingTags(Base: typeof Parser): typeof Parser {
  class Checked extends (Base as unknown as new (...args: unknown[]) => Internals) {
    declare openElement: number;

    override jsx_parseElementAt(start: number, ...rest: unknown[]): unknown {
      const outer = this.openElement;
      this.openElement = start;
      try {
        return super.jsx_parseElementAt(start, ...rest);
      } finally {
        this.openElement = outer;
      }
    }

    override jsx_parseClosingElementAt(start: number, ...rest: unknown[]): unknown {
      const expected = this.tagAt(this.openElement);
      if (this.tagAt(start) !== expected)
        this.raise(start, `Expected corresponding JSX closing tag for <${expected}>`);
      return super.jsx_parseClosingElementAt(start, ...rest);
    }

    tagAt(offset: number): string | undefined {
      TAG.lastIndex = offset;
      return TAG.exec(this.input)?.[1];
    }
  }
  return Checked as unknown as typeof Parser;
}
