import { kernel } from '../../../guest/extension.ts';
import { Backing } from '../binding/backing.ts';
import { toText } from '../binding/convert.ts';
import { defineInterface } from '../binding/define.ts';
import { withProperties } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { checkAttributeName } from './attributes.ts';
import { toKebabCase } from './style.ts';

export class Dataset extends Backing {
  readonly element: ElementNode;

  constructor(element: ElementNode) {
    super('DOMStringMap');
    this.element = element;
  }

  override describe(): string {
    return `DOMStringMap ${kernel.inspect({ ...this.object })}`;
  }
}

const attributeFor = (key: string): string => `data-${toKebabCase(key)}`;
const isKey = (key: string): boolean => !/-[a-z]/.test(key);

defineInterface('DOMStringMap', {
  wrap: (object, { element }: Dataset) =>
    withProperties(object, {
      get: (key) => (isKey(key) ? element.get(attributeFor(key)) : undefined),
      keys: () =>
        [...element.attributes.keys()]
          .filter((name) => name.startsWith('data-'))
          .map((name) =>
            name.slice('data-'.length).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()),
          ),
      set(key, value) {
        if (!isKey(key)) fail('SyntaxError', `'${key}' is not a valid property name.`);
        setAttribute(element, checkAttributeName(attributeFor(key)), toText(value));
        return true;
      },
      delete: (key) => setAttribute(element, attributeFor(key), undefined),
    }),
});
