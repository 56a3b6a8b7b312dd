import {
  DOCUMENT_ID,
  type ElementState,
  type NodeState,
  type PagePatch,
} from '../../sandbox/preview-types.ts';
import { allowedAttributes, isAllowed } from './allowed.ts';

const NAMESPACES = { html: 'http://www.w3.org/1999/xhtml', svg: 'http://www.w3.org/2000/svg' };

// A form's fields hide its own methods, so these are never looked up on a node.
const { insertBefore, removeChild } = Node.prototype;
const { setAttribute, removeAttribute } = Element.prototype;
const childrenOf = (node: Node): Node[] => [...Reflect.get(Node.prototype, 'childNodes', node)];

/** Moves no child that is already in order, so that it keeps its focus and its scroll position. */
function setChildren(parent: Node, wanted: Node[]): void {
  const present = childrenOf(parent);
  const placed = new Set<Node>();
  let index = 0;
  for (const child of wanted) {
    while (placed.has(present[index] as Node)) index++;
    if (child !== present[index]) insertBefore.call(parent, child, present[index] ?? null);
    placed.add(child);
  }
}

/** A copy of the sandbox's tree in a real document. A node there is the same real node for as long as it is shown. */
export class Mirror {
  readonly #document: Document;
  readonly #nodes = new Map<number, Node>();
  readonly #ids = new WeakMap<object, number>();
  readonly #attributes = new WeakMap<Node, Map<string, string>>();

  constructor(document: Document) {
    this.#document = document;
  }

  idOf(node: object | null): number | undefined {
    return node ? this.#ids.get(node) : undefined;
  }

  element(id: number | undefined): HTMLElement | undefined {
    const node = id === undefined ? undefined : this.#nodes.get(id);
    return node && this.#attributes.has(node) ? (node as HTMLElement) : undefined;
  }

  clear(): void {
    this.#nodes.clear();
    this.#document.documentElement?.replaceChildren();
  }

  apply({ nodes, removed }: PagePatch): void {
    for (const id of removed) this.#nodes.delete(id);
    const parents = new Map<Node, number[]>();
    for (const state of nodes) {
      const node = this.#nodes.get(state.id) ?? this.#create(state);
      this.#nodes.set(state.id, node);
      this.#ids.set(node, state.id);
      if (state.kind === 'text') {
        if (node.nodeValue !== state.text) node.nodeValue = state.text;
      } else if (node.nodeType !== Node.COMMENT_NODE) {
        if ('attributes' in state) this.#setAttributes(node, state);
        parents.set(node, state.children);
      }
    }
    const lists = [...parents].map(([parent, ids]) => ({
      parent,
      children: ids.flatMap((id) => this.#nodes.get(id) ?? []),
    }));
    // All that leaves goes first, since a node may have swapped places with its ancestor.
    for (const { parent, children } of lists) {
      const kept = new Set(children);
      for (const child of childrenOf(parent)) if (!kept.has(child)) removeChild.call(parent, child);
    }
    for (const { parent, children } of lists) setChildren(parent, children);
  }

  #create(state: NodeState): Node {
    const document = this.#document;
    if (state.id === DOCUMENT_ID) return document;
    if (state.kind === 'text') return document.createTextNode('');
    if (state.kind === 'shadow') return this.#shadowOf(state.host) ?? document.createComment('');
    return 'tag' in state && isAllowed(state)
      ? document.createElementNS(NAMESPACES[state.kind], state.tag)
      : document.createComment('');
  }

  #shadowOf(id: number): ShadowRoot | undefined {
    const host = this.element(id);
    return host && (host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  }

  #setAttributes(element: Node, state: ElementState): void {
    const [before, wanted] = [this.#attributes.get(element), allowedAttributes(state)];
    this.#attributes.set(element, wanted);
    for (const name of before?.keys() ?? []) if (!wanted.has(name)) removeAttribute.call(element, name);
    for (const [name, value] of wanted)
      if (before?.get(name) !== value) setAttribute.call(element, name, value);
  }
}
