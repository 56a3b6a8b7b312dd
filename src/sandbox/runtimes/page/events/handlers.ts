/** `onclick` and its kind, as properties and as attributes. */
import { kernel } from '../../../guest/extension.ts';
import { interfaces, type Interface } from '../binding/backing.ts';
import { words } from '../binding/define.ts';
import { formOf, isField } from '../forms/controls.ts';
import { watchers } from '../tree/changes.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';

const TYPES =
  words(`abort animationend animationiteration animationstart auxclick beforeinput blur cancel change click close
  contextmenu copy cut dblclick drag dragend dragenter dragleave dragover dragstart drop ended error focus formdata input
  invalid keydown keypress keyup load mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup paste pause play
  pointercancel pointerdown pointerenter pointerleave pointermove pointerout pointerover pointerup reset resize scroll
  scrollend select selectionchange submit toggle transitionend wheel`);
const WINDOW_TYPES = words(
  'beforeunload hashchange message offline online pagehide pageshow popstate storage unload',
);

const { defineEventHandler } = kernel.platform;
const prototypeOf = (name: string): object => (interfaces[name] as Interface).prototype;

for (const type of TYPES) {
  defineEventHandler(prototypeOf('HTMLElement'), type);
  const descriptor = Object.getOwnPropertyDescriptor(
    prototypeOf('HTMLElement'),
    `on${type}`,
  ) as PropertyDescriptor;
  for (const owner of [prototypeOf('SVGElement'), prototypeOf('Document'), globalThis])
    if (!(`on${type}` in owner)) Object.defineProperty(owner, `on${type}`, descriptor);
}
for (const type of WINDOW_TYPES) defineEventHandler(globalThis, type);
for (const type of ['readystatechange', 'visibilitychange'])
  defineEventHandler(prototypeOf('Document'), type);

/** The code sees the members of the element, its form and the document as variables. It is compiled when first needed. */
function handlerFrom(element: ElementNode, name: string, code: string): (event: Event) => unknown {
  return function (this: unknown, event) {
    if (element.document !== pageDocument()) return undefined;
    const form = (isField(element) || element.tag === 'button') && formOf(element);
    // Alone first, so that a syntax error is about the attribute's own text.
    new Function(code);
    const scoped = new Function(
      `with(this[0])with(this[1])with(this[2])return function ${name}(event){${code}\n}`,
    );
    return scoped.call([element.document.object, form ? form.object : {}, element.object]).call(this, event);
  };
}

function followAttribute(element: ElementNode, name: string): void {
  if (!name.startsWith('on') || !TYPES.includes(name.slice(2))) return;
  const code = element.get(name);
  const target = element.tag === 'body' && name === 'onload' ? globalThis : element.object;
  Reflect.set(
    prototypeOf('HTMLElement'),
    name,
    code === undefined ? null : handlerFrom(element, name, code),
    target,
  );
}

watchers.attribute.push(followAttribute);
watchers.created.push((element) => element.attributes.forEach((_, name) => followAttribute(element, name)));
