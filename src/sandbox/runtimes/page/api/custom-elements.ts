import { kernel } from '../../../guest/extension.ts';
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { defineInterface, reactions } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { watchers } from '../tree/changes.ts';
import { createElement } from '../tree/create.ts';
import { isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { isCustomName } from '../tree/tags.ts';
import { visit } from '../tree/walk.ts';

type CustomClass = (new () => object) & { observedAttributes?: Iterable<string> };

const definitions = new Map<string, { type: CustomClass; observed: string[] }>();
const awaited = new Map<string, PromiseWithResolvers<CustomClass>>();
const attempted = new WeakSet<ElementNode>();
/** The elements whose constructors are running, and have not yet called `super`. */
const upgrading: ElementNode[] = [];

const nameOf = (type: unknown): string | undefined =>
  [...definitions].find(([, each]) => each.type === type)?.[0];

/** What `super()` does in a custom element's constructor. */
export function constructCustom(type: CustomClass): ElementNode {
  const name = nameOf(type) ?? fail('TypeError', 'Illegal constructor');
  if (upgrading.at(-1)?.tag === name) return upgrading.pop() as ElementNode;
  const element = createElement(pageDocument(), name);
  attempted.add(element);
  return Object.assign(element, { isCustom: true });
}

function callBack(element: ElementNode, name: string, ...args: unknown[]): void {
  const callback: unknown = Reflect.get(element.object, name);
  if (typeof callback === 'function') Reflect.apply(callback, element.object, args);
}

/** `isNew` is for `createElement`, which wants an element with nothing in it. */
export function upgrade(element: ElementNode, isNew = false): void {
  const definition = definitions.get(element.tag);
  if (!definition || attempted.has(element) || element.document !== pageDocument()) return;
  attempted.add(element);
  const { runCallback, browserException } = kernel.platform;
  const attributes = [...element.attributes].filter(([name]) => definition.observed.includes(name));
  const { isConnected } = element;
  const depth = upgrading.length;
  upgrading.push(element);
  runCallback(() => {
    new definition.type();
    const extra = element.attributes.size > 0 ? 'attributes' : element.first && 'children';
    if (isNew && extra)
      throw browserException(
        `Failed to execute 'createElement' on 'Document': The result must not have ${extra}`,
        'NotSupportedError',
      );
    element.isCustom = true;
  });
  upgrading.length = depth;
  if (!element.isCustom) {
    if (!isNew) return;
    element.attributes.clear();
    element.first = element.last = null;
    Object.setPrototypeOf(element.object, (interfaces.HTMLUnknownElement as Interface).prototype);
    return;
  }
  for (const [name, value] of attributes)
    runCallback(() => callBack(element, 'attributeChangedCallback', name, null, value, null));
  if (isConnected) runCallback(() => callBack(element, 'connectedCallback'));
}

function upgradeSoon(node: TreeNode): void {
  if (isElement(node) && definitions.has(node.tag)) reactions.push(() => upgrade(node));
}

function define(_: Backing, name: string, type: CustomClass): void {
  if (!isCustomName(name)) fail('SyntaxError', `"${name}" is not a valid custom element name`);
  if (definitions.has(name))
    fail('NotSupportedError', `the name "${name}" has already been used with this registry`);
  if (nameOf(type)) fail('NotSupportedError', 'this constructor has already been used with this registry');
  definitions.set(name, { type, observed: [...(type.observedAttributes ?? [])] });
  visit(pageDocument(), upgradeSoon);
  awaited.get(name)?.resolve(type);
}

function whenDefined(_: Backing, name: string): Promise<CustomClass> {
  const defined = definitions.get(name);
  if (defined) return Promise.resolve(defined.type);
  const waiting = awaited.get(name) ?? Promise.withResolvers<CustomClass>();
  awaited.set(name, waiting);
  return waiting.promise;
}

watchers.created.push(upgradeSoon);
watchers.connected.push((element) => {
  if (element.isCustom) reactions.push(() => callBack(element, 'connectedCallback'));
  else upgradeSoon(element);
});
watchers.disconnected.push((element) => {
  if (element.isCustom) reactions.push(() => callBack(element, 'disconnectedCallback'));
});
watchers.attribute.push((element, name, old) => {
  if (!element.isCustom || !definitions.get(element.tag)?.observed.includes(name)) return;
  const value = element.get(name) ?? null;
  reactions.push(() => callBack(element, 'attributeChangedCallback', name, old ?? null, value, null));
});

defineInterface(
  'CustomElementRegistry',
  {},
  {
    define: ['string Function', define],
    get: ['string', (_, name: string) => definitions.get(name)?.type],
    getName: ['Function', (_, type: unknown) => nameOf(type) ?? null],
    whenDefined: ['string', whenDefined],
    upgrade: ['Node', (_, root: TreeNode) => visit(root, upgradeSoon)],
  },
);
kernel.platform.exposeGlobals({ customElements: new Backing('CustomElementRegistry').object });
