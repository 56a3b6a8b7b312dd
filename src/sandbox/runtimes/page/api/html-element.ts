/** What all HTML and SVG elements have, and an interface for each tag. */
import { defineInterface, membersNamed, type Members } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { parseDeclarations } from '../css/declarations.ts';
import { click } from '../events/activation.ts';
import { focus, takesFocusByDefault } from '../events/focus.ts';
import { isContentEditable } from '../forms/controls.ts';
import { innerText, linesOf } from '../html/inner-text.ts';
import { replace, replaceAll, setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { interfaceByTag } from '../tree/tags.ts';
import { constructCustom } from './custom-elements.ts';
import { Dataset } from './dataset.ts';
import './element.ts';
import { reflect, reflectNumber } from './reflect.ts';
import { Style } from './style.ts';

const styleOf = (element: ElementNode): Style => element.part('style', () => new Style(element));

const svgClassName = (element: ElementNode): object => ({
  get baseVal(): string {
    return element.get('class') ?? '';
  },
  set baseVal(names: string) {
    setAttribute(element, 'class', `${names}`);
  },
});

const SHARED: Members<ElementNode> = {
  ...reflect('autofocus:flag nonce'),
  dataset: (element) => element.part('dataset', () => new Dataset(element)),
  style: { get: styleOf, set: (element, text: string) => styleOf(element).replace(parseDeclarations(text)) },
  tabIndex: reflectNumber('tabindex', (element) =>
    takesFocusByDefault(element) || element.tag === 'a' ? 0 : -1,
  ),
  focus: ['', focus],
  blur: ['', (element) => void (element.document.focused === element && focus(null))],
};

defineInterface<ElementNode>(
  'HTMLElement',
  { parent: 'Element', construct: ['', constructCustom] },
  {
    ...SHARED,
    ...reflect('title lang dir:|ltr|rtl|auto hidden:flag inert:flag accessKey inputMode enterKeyHint'),
    ...membersNamed('offsetWidth offsetHeight offsetTop offsetLeft', () => () => 0),
    ...membersNamed<ElementNode>('draggable spellcheck', (name) => ({
      type: 'boolean',
      get: (element) => (element.get(name) ?? `${name === 'spellcheck'}`) === 'true',
      set: (element, isOn: boolean) => setAttribute(element, name, `${isOn}`),
    })),
    offsetParent: () => null,
    innerText: {
      type: 'text',
      get: innerText,
      set: (element, text: string) => replaceAll(element, linesOf(element, text)),
    },
    outerText: {
      type: 'text',
      get: innerText,
      set: (element, text: string) =>
        replace(
          element.parent ?? fail('NoModificationAllowedError', 'The element has no parent.'),
          linesOf(element, text),
          element,
        ),
    },
    contentEditable: {
      get: (element) => (element.get('contenteditable') ?? 'inherit') || 'true',
      set(element, value: string) {
        if (!/^(true|false|plaintext-only|inherit)$/i.test(value))
          fail(
            'SyntaxError',
            `The value provided ('${value}') is not one of 'true', 'false', 'plaintext-only', or 'inherit'.`,
          );
        setAttribute(element, 'contenteditable', value === 'inherit' ? undefined : value);
      },
    },
    isContentEditable,
    click: ['', (element) => click(element)],
  },
);
defineInterface('SVGElement', { parent: 'Element' }, { ...SHARED, className: svgClassName });
defineInterface('SVGSVGElement', { parent: 'SVGElement' });

for (const name of new Set(['HTMLMediaElement', 'HTMLUnknownElement', ...interfaceByTag.values()])) {
  if (name !== 'HTMLElement')
    defineInterface(name, { parent: /Audio|Video/.test(name) ? 'HTMLMediaElement' : 'HTMLElement' });
}
