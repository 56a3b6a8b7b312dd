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
import { VIEWPORT } from './media.ts';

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
  ...Object.fromEntries(
    words('scroll scrollTo scrollBy focus blur print close stop').map((name) => [
      name,
      ['', () => undefined],
    ]),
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

Object.assign(navigator, { languages: [navigator.language], platform: '', vendor: '', cookieEnabled: true });

// Whatever is put in these becomes a string, even through `var`.
for (const key of ['name', 'status']) {
  let text = '';
  Object.defineProperty(globalThis, key, {
    get: () => text,
    set: (value: unknown) => void (text = `${value}`),
    configurable: true,
  });
}

let objectUrls = 0;
Object.assign(URL, {
  createObjectURL(blob: unknown): string {
    if (!(blob instanceof Blob))
      throw new TypeError("Failed to execute 'createObjectURL' on 'URL': Overload resolution failed.");
    return `blob:${location.origin}/${++objectUrls}`;
  },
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
  innerWidth: VIEWPORT.width,
  innerHeight: VIEWPORT.height,
  screen: { ...VIEWPORT },
  origin: location.origin,
  devicePixelRatio: 1,
  isSecureContext: true,
  ...Object.fromEntries(words('scrollX scrollY pageXOffset pageYOffset').map((name) => [name, 0])),
});
