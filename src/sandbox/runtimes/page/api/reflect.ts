/** Properties that mirror attributes. */
import { words, type Attribute, type Members } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { setAttribute, setFlag } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { resolveUrl } from '../window/navigation.ts';

const RENAMED: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  defaultValue: 'value',
  defaultChecked: 'checked',
  defaultSelected: 'selected',
  acceptCharset: 'accept-charset',
  httpEquiv: 'http-equiv',
};

export function reflectNumber(
  name: string,
  fallback: (element: ElementNode) => number,
): Attribute<ElementNode> {
  return {
    type: 'integer',
    get(element) {
      const number = parseInt(element.get(name) ?? '');
      return Number.isNaN(number) ? fallback(element) : number;
    },
    set(element, number: number) {
      if (number < 0 && name.endsWith('length'))
        fail('IndexSizeError', `The value provided (${number}) is not positive or 0.`);
      setAttribute(element, name, `${number}`);
    },
  };
}

function reflectOne(name: string, kind: string): Attribute<ElementNode> {
  const set = (element: ElementNode, value: string | null): void =>
    setAttribute(element, name, value ?? undefined);
  if (kind === '') return { get: (element) => element.get(name) ?? '', set };
  if (kind === 'null') return { type: 'string|null', get: (element) => element.get(name) ?? null, set };
  if (kind === 'url')
    return { get: (element) => (element.has(name) ? resolveUrl(element.get(name) ?? '') : ''), set };
  if (kind === 'flag')
    return {
      type: 'boolean',
      get: (element) => element.has(name),
      set: (element, isOn: boolean) => setFlag(element, name, isOn),
    };
  if (!kind.includes('|')) return reflectNumber(name, () => Number(kind));
  const choices = kind.split('|');
  return {
    get: (element) => choices.find((each) => each === element.get(name)?.toLowerCase()) ?? choices[0],
    set,
  };
}

/**
 * Each word is a property that holds a string, unless a colon follows it with `flag`, `url`, `null` (a string that may be
 * missing), a whole number's default, or `default|other|choices`.
 */
export function reflect(properties: string): Members<ElementNode> {
  return Object.fromEntries(
    words(properties).map((entry) => {
      const [property = '', kind = ''] = entry.split(':');
      return [
        property,
        reflectOne(RENAMED[property] ?? property.replace(/^aria/, 'aria-').toLowerCase(), kind),
      ];
    }),
  );
}
