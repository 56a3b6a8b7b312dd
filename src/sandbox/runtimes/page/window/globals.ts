/** The rest of what a page adds to `window`. */
import { kernel } from '../../../guest/extension.ts';
import { selection } from '../api/selection.ts';
import { Style } from '../api/style.ts';
import { interfaces, type Interface } from '../binding/backing.ts';
import { windowFunctions, words } from '../binding/define.ts';
import { createElement } from '../tree/create.ts';
import { setAttribute, setFlag, setText } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';

const { exposeGlobals } = kernel.platform;

/** Nobody is there to answer, so the console shows the question and the dialog is dismissed. */
const dialog = (name: string, answer: unknown): [string, (message?: string) => unknown] => [
  'string?',
  (message = '') => {
    kernel.callHost('print', 'info', `${name}: ${message}`, kernel.now());
    return answer;
  },
];

windowFunctions({
  getComputedStyle: ['Element', (element: ElementNode) => new Style(element, true)],
  getSelection: ['', () => selection],
  alert: dialog('alert', undefined),
  confirm: dialog('confirm', false),
  prompt: dialog('prompt', null),
  // As if a pop-up blocker had stopped it.
  open: ['', () => null],
  matchMedia: [
    'string',
    (media: string) => Object.assign(new EventTarget(), { media, matches: false, onchange: null }),
  ],
  ...Object.fromEntries(
    words('scroll scrollTo scrollBy focus blur print').map((name) => [name, ['', () => undefined]]),
  ),
});

function make(tag: string, attributes: Record<string, unknown>): ElementNode {
  const element = createElement(pageDocument(), tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) setAttribute(element, name, `${value}`);
  return element;
}

function Image(width?: number, height?: number): object {
  return make('img', { width, height }).object;
}

function Audio(src?: string): object {
  return make('audio', { preload: 'auto', src }).object;
}

function Option(text = '', value?: string, isDefault = false, isSelected = false): object {
  const option = make('option', { value });
  setText(option, `${text}`);
  setFlag(option, 'selected', isDefault);
  option.checked = Boolean(isSelected);
  return option.object;
}

for (const [name, type] of Object.entries({ Image, Audio, Option }))
  type.prototype = (interfaces[`HTML${name}Element`] as Interface).prototype;

const escape = (text: unknown): string =>
  `${text}`
    .replace(/[^\w\x80-\uffff-]/g, '\\$&')
    .replace(/^(-?)(\d)/, '$1\\3$2 ')
    .replace(/^-$/, '\\-');

let objectUrls = 0;
Object.assign(URL, {
  createObjectURL: () => `blob:${location.origin}/${++objectUrls}`,
  revokeObjectURL: () => undefined,
});

exposeGlobals({
  Image,
  Audio,
  Option,
  CSS: { escape },
  document: pageDocument().object,
  top: globalThis,
  parent: globalThis,
  innerWidth: 1024,
  innerHeight: 768,
  devicePixelRatio: 1,
  isSecureContext: true,
  ...Object.fromEntries(words('scrollX scrollY pageXOffset pageYOffset').map((name) => [name, 0])),
});
