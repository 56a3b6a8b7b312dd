/** `element.style`, and what `getComputedStyle` returns. */
import { Backing } from '../binding/backing.ts';
import { toText } from '../binding/convert.ts';
import { defineInterface } from '../binding/define.ts';
import { isIndex, makeIterable, withProperties } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { computedValue, inlineStyle } from '../css/cascade.ts';
import {
  declare,
  formatDeclarations,
  lookUp,
  parseDeclarations,
  propertyName,
  type Declarations,
} from '../css/declarations.ts';
import { isProperty } from '../css/values.ts';
import { imitation } from '../imitation.ts';
import { setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';

export const toKebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export class Style extends Backing {
  readonly element: ElementNode;
  readonly isComputed: boolean;

  constructor(element: ElementNode, isComputed = false) {
    super('CSSStyleDeclaration');
    this.element = element;
    this.isComputed = isComputed;
  }

  get names(): string[] {
    return [...inlineStyle(this.element).keys()];
  }

  read(name: string): string {
    return this.isComputed
      ? computedValue(this.element, name)
      : (lookUp(inlineStyle(this.element), name)?.value ?? '');
  }

  write(name: string, value: string, priority = ''): void {
    if (this.isComputed)
      fail(
        'NoModificationAllowedError',
        `These styles are computed, and therefore the '${name}' property is read-only.`,
      );
    const declarations = new Map(inlineStyle(this.element));
    const hasChanged =
      value === '' ? declarations.delete(name) : declare(declarations, name, value, priority === 'important');
    if (hasChanged) this.replace(declarations);
  }

  replace(declarations: Declarations): void {
    if (!this.element.has('style') && !imitation.of) this.element.isStyleUnwritten = true;
    setAttribute(this.element, 'style', formatDeclarations(declarations));
  }

  override describe(): string {
    return `CSSStyleDeclaration { ${formatDeclarations(inlineStyle(this.element))} }`;
  }
}

function propertyFor(key: string): string | undefined {
  const name = key === 'cssFloat' ? 'float' : toKebabCase(key);
  return isProperty(name) && !name.startsWith('--') ? name : undefined;
}

const wrap = (object: object, style: Style): object =>
  withProperties(object, {
    keys: () => Object.keys(style.names),
    get(key) {
      if (isIndex(key)) return style.names[+key];
      const name = key in object ? undefined : propertyFor(key);
      return name && style.read(name);
    },
    set(key, value) {
      const name = propertyFor(key);
      if (name) style.write(name, value === null ? '' : toText(value));
      return name !== undefined;
    },
  });

function removeProperty(style: Style, name: string): string {
  const old = style.read(propertyName(name));
  style.write(propertyName(name), '');
  return old;
}

defineInterface<Style>(
  'CSSStyleDeclaration',
  { wrap },
  {
    length: (style) => style.names.length,
    item: ['index', (style, index: number) => style.names[index] ?? ''],
    cssText: {
      type: 'text',
      get: (style) => (style.isComputed ? '' : formatDeclarations(inlineStyle(style.element))),
      set: (style, text: string) => style.replace(parseDeclarations(text)),
    },
    getPropertyValue: ['string', (style, name: string) => style.read(propertyName(name))],
    getPropertyPriority: [
      'string',
      (style, name: string) => (inlineStyle(style.element).get(name)?.isImportant ? 'important' : ''),
    ],
    setProperty: [
      'string text text?',
      (style, name: string, value: string, priority?: string) =>
        style.write(propertyName(name), value, priority),
    ],
    removeProperty: ['string', removeProperty],
  },
);
makeIterable('CSSStyleDeclaration');
