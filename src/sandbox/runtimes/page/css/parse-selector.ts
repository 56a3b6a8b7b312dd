/** Reads a selector as strictly as a browser does. Selector libraries accept jQuery's extras, and `#1st`. */
import { words } from '../binding/define.ts';

export type Simple =
  | { kind: 'tag' | 'id' | 'class' | 'state'; name: string }
  | { kind: 'attribute'; name: string; operator?: string; value: string; ignoresCase: boolean }
  | { kind: 'is' | 'where' | 'not' | 'has'; list: Complex[] }
  | { kind: 'nth'; step: number; offset: number; isFromEnd: boolean; isOfType: boolean; list?: Complex[] };

/** `combinator` joins it to the compound before it. */
export interface Compound {
  combinator: string;
  parts: Simple[];
}
export type Complex = Compound[];

export class SelectorError extends Error {
  override name = 'SelectorError';
}

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}\s?|[^\n])`;
const NAME = String.raw`(?:--|-?(?:[a-zA-Z_\x80-\uffff]|${ESCAPE}))(?:[\w\-\x80-\uffff]|${ESCAPE})*`;
const STRING = String.raw`"((?:[^"\\\n]|\\[^])*)(?:"|$)|'((?:[^'\\\n]|\\[^])*)(?:'|$)`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');
const TOKENS = {
  tag: sticky(String.raw`(?:\*\|)?(\*|${NAME})`),
  named: sticky(`([#.])(${NAME})`),
  attribute: sticky(
    String.raw`\[\s*(?:\*\|)?(${NAME})\s*(?:([~|^$*]?=)\s*(?:(${NAME})|${STRING})\s*([iI])?\s*)?(?:\]|$)`,
  ),
  pseudo: sticky(String.raw`(::?)(${NAME})(\(\s*)?`),
  nth: /(?:(odd)|(even)|([+-]?\d*)n(?:\s*([+-])\s*(\d+))?|([+-]?\d+))(\s+of\s)?/iy,
  argument: /[^()]+/y,
  combinator: /\s*([>+~])\s*/y,
  comma: /\s*,/y,
  close: /\s*(?:\)|$)/y,
  end: /(?=\s*(?:[,)]|$))/y,
  space: /\s+/y,
};
const STATES = new Set(
  words(`active any-link autofill checked default defined disabled empty enabled first-child first-of-type focus
  focus-visible focus-within fullscreen host hover in-range indeterminate invalid last-child last-of-type link modal
  only-child only-of-type open optional out-of-range placeholder-shown popover-open read-only read-write required root
  scope target user-invalid user-valid valid visited before after first-line first-letter`),
);
const PSEUDO_ELEMENT =
  /^(before|after|first-(line|letter)|placeholder|selection|marker|backdrop|file-selector-button|-webkit-.*)$/;

const unescape = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

class SelectorParser {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text.trim();
  }

  all(): Complex[] {
    const list = this.#list();
    return this.#position < this.#text.length ? this.#refuse() : list;
  }

  #refuse(): never {
    throw new SelectorError(`Unexpected text at ${this.#position} in the selector ${this.#text}`);
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#position;
    const match = token.exec(this.#text);
    if (match) this.#position = token.lastIndex;
    return match;
  }

  #list(isRelative = false): Complex[] {
    const list = [];
    do {
      this.#take(TOKENS.space);
      const complex = [this.#compound((isRelative && this.#take(TOKENS.combinator)?.[1]) || ' ')];
      while (!this.#take(TOKENS.end)) {
        const combinator =
          this.#take(TOKENS.combinator)?.[1] ?? (this.#take(TOKENS.space) ? ' ' : this.#refuse());
        complex.push(this.#compound(combinator));
      }
      list.push(complex);
    } while (this.#take(TOKENS.comma));
    return list;
  }

  #compound(combinator: string): Compound {
    const tag = this.#take(TOKENS.tag)?.[1];
    const parts: Simple[] = tag && tag !== '*' ? [{ kind: 'tag', name: unescape(tag) }] : [];
    for (let part = this.#simple(); part; part = this.#simple()) parts.push(part);
    return tag || parts.length > 0 ? { combinator, parts } : this.#refuse();
  }

  #simple(): Simple | undefined {
    const named = this.#take(TOKENS.named);
    if (named) return { kind: named[1] === '#' ? 'id' : 'class', name: unescape(named[2] as string) };
    const attribute = this.#take(TOKENS.attribute);
    if (attribute) {
      const [, name = '', operator, bare, double, single, flag] = attribute;
      const value = unescape(bare ?? double ?? single ?? '');
      return { kind: 'attribute', name: unescape(name), operator, value, ignoresCase: Boolean(flag) };
    }
    const [, colons, given, parenthesis] = this.#take(TOKENS.pseudo) ?? [];
    if (!given) return undefined;
    const name = given.toLowerCase();
    if (!parenthesis)
      return (colons === ':' ? STATES.has(name) : PSEUDO_ELEMENT.test(name))
        ? { kind: 'state', name }
        : this.#refuse();
    const part = this.#functional(name);
    return this.#take(TOKENS.close) ? part : this.#refuse();
  }

  #functional(name: string): Simple {
    if ((name === 'is' || name === 'where') && this.#take(TOKENS.end)) return { kind: name, list: [] };
    if (name === 'is' || name === 'where' || name === 'not' || name === 'has')
      return { kind: name, list: this.#list(name === 'has') };
    if (/^(lang|dir|host|state|part|slotted)$/.test(name) && this.#take(TOKENS.argument))
      return { kind: 'state', name: `${name}()` };
    const formula = /^nth-(last-)?(child|of-type)$/.test(name) && this.#take(TOKENS.nth);
    if (!formula) return this.#refuse();
    const [, odd, even, factor, sign = '', addend = '0', constant, of] = formula;
    const step =
      odd || even ? 2 : factor === undefined ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`);
    const offset = odd ? 1 : Number(constant ?? sign + addend);
    const list = of ? this.#list() : undefined;
    return {
      kind: 'nth',
      step,
      offset,
      isFromEnd: name.includes('last'),
      isOfType: name.endsWith('type'),
      list,
    };
  }
}

/** Throws `SelectorError`. */
export const parseSelector = (text: string): Complex[] => new SelectorParser(text).all();
