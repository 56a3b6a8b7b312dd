/** `classList` and its kind. */
import { toText } from '../binding/convert.ts';
import { defineInterface, words, type Attribute } from '../binding/define.ts';
import { makeIterable } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { List, LIST_MEMBERS, wrapList } from './collections.ts';

class TokenList extends List<string> {
  readonly element: ElementNode;
  readonly attribute: string;

  constructor(element: ElementNode, attribute: string) {
    super('DOMTokenList', () => [...new Set(words(element.get(attribute) ?? ''))]);
    this.element = element;
    this.attribute = attribute;
  }

  write(tokens: string[]): void {
    if (tokens.length > 0 || this.element.has(this.attribute))
      setAttribute(this.element, this.attribute, [...new Set(tokens)].join(' '));
  }
}

function toToken(value: unknown): string {
  const token = toText(value);
  if (token === '') fail('SyntaxError', 'The token provided must not be empty.');
  if (/[\t\n\f\r ]/.test(token))
    fail(
      'InvalidCharacterError',
      `The token provided ('${token}') contains HTML space characters, which are not valid in tokens.`,
    );
  return token;
}

const add = (list: TokenList, ...values: unknown[]): void =>
  list.write([...list.items(), ...values.map(toToken)]);

function remove(list: TokenList, ...values: unknown[]): void {
  const tokens = values.map(toToken);
  list.write(list.items().filter((token) => !tokens.includes(token)));
}

function toggle(list: TokenList, token: string, force?: boolean): boolean {
  const wasOn = list.items().includes(toToken(token));
  const isOn = force ?? !wasOn;
  if (isOn !== wasOn) (isOn ? add : remove)(list, token);
  return isOn;
}

function replace(list: TokenList, old: string, token: string): boolean {
  [old, token].forEach(toToken);
  if (!list.items().includes(old)) return false;
  list.write(list.items().map((each) => (each === old ? token : each)));
  return true;
}

const textOf = (list: TokenList): string => list.element.get(list.attribute) ?? '';

defineInterface<TokenList>(
  'DOMTokenList',
  { wrap: wrapList },
  {
    ...LIST_MEMBERS,
    value: { get: textOf, set: (list, value: string) => setAttribute(list.element, list.attribute, value) },
    toString: ['', textOf] as [string, typeof textOf],
    contains: ['string', (list, token: string) => list.items().includes(token)],
    add: ['', add],
    remove: ['', remove],
    toggle: ['string boolean?', toggle],
    replace: ['string string', replace],
  },
);
makeIterable('DOMTokenList', ['forEach', 'keys', 'values', 'entries']);

export const tokenListMember = (attribute: string): Attribute<ElementNode> => ({
  get: (element) => element.part(attribute, () => new TokenList(element, attribute)),
  set: (element, value: string) => setAttribute(element, attribute, value),
});
