import { tell, watchers } from './changes.ts';
import { link } from './mutate.ts';
import {
  DataNode,
  DOCTYPE,
  DOCUMENT,
  DocumentNode,
  ElementNode,
  FragmentNode,
  HTML,
  isData,
  isElement,
  SVG,
  TreeNode,
  type TEXT,
} from './nodes.ts';
import { interfaceByTag, isCustomName } from './tags.ts';
import { childrenOf } from './walk.ts';

function interfaceOf(name: string, namespace: string | null): string {
  if (namespace === SVG) return name === 'svg' ? 'SVGSVGElement' : 'SVGElement';
  if (namespace !== HTML) return 'Element';
  return interfaceByTag.get(name) ?? (isCustomName(name) ? 'HTMLElement' : 'HTMLUnknownElement');
}

/** Owns the contents of templates, where nothing loads and no custom element is built. */
let inertDocument: DocumentNode | undefined;

export function createElement(
  document: DocumentNode,
  name: string,
  namespace: string | null = HTML,
): ElementNode {
  const element = new ElementNode(interfaceOf(name, namespace), document, name, namespace);
  if (element.tag === 'template') element.content = new FragmentNode((inertDocument ??= new DocumentNode()));
  return element;
}

export const createDoctype = (document: DocumentNode, name: string): TreeNode =>
  new TreeNode('DocumentType', DOCTYPE, name, document);

function copyOf(node: TreeNode, document: DocumentNode): TreeNode {
  if (isData(node)) return new DataNode(document, node.data, node.type as typeof TEXT);
  if (node.type === DOCUMENT) return new DocumentNode();
  if (node.type === DOCTYPE) return createDoctype(document, node.name);
  if (!isElement(node)) return new FragmentNode(document);
  const copy = createElement(document, node.tag || node.name, node.namespace);
  for (const [name, value] of node.attributes) copy.attributes.set(name, value);
  if (node.tag === 'input' || node.tag === 'textarea')
    Object.assign(copy, { value: node.value, checked: node.checked });
  tell(watchers.created, copy);
  return copy;
}

function copyChildren(from: TreeNode, to: TreeNode): void {
  for (const child of childrenOf(from)) link(to, clone(child, true, to.document));
}

export function clone(node: TreeNode, isDeep: boolean, document = node.document): TreeNode {
  const copy = copyOf(node, document);
  if (!isDeep) return copy;
  copyChildren(node, copy);
  if (isElement(node) && node.content) copyChildren(node.content, (copy as ElementNode).content as TreeNode);
  return copy;
}
