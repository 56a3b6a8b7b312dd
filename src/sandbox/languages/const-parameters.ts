import type { Parser } from 'acorn';

interface Internals {
  tsParseConstModifier: unknown;
  tsTryParseTypeParameters(parseModifiers?: unknown): unknown;
}

/** The parser allows `<const T>` on a function, but not on the signature of one in a type. */
export function constParameters(Base: typeof Parser): typeof Parser {
  class Lenient extends (Base as unknown as new (...args: unknown[]) => Internals) {
    override tsTryParseTypeParameters(parseModifiers = this.tsParseConstModifier): unknown {
      return super.tsTryParseTypeParameters(parseModifiers);
    }
  }
  return Lenient as unknown as typeof Parser;
}
