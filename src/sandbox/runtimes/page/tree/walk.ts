/** Ways through the tree. None recurses, since a page may be deeper than the stack. */
import {
  ELEMENT,
  isData,
  isElement,
  tagOf,
  TEXT,
  type DataNode,
  type ElementNode,
  type TreeNode,
} from './nodes.ts';

export function childrenOf(parent: TreeNode): TreeNode[] {
  const children = [];
  for (let child = parent.first; child; child = child.next) children.push(child);
  return children;
}

export const childElements = (parent: TreeNode): ElementNode[] => childrenOf(parent).filter(isElement);

export const childTagged = (parent: TreeNode | null | undefined, tag: string): ElementNode | undefined =>
  parent ? childElements(parent).find((child) => child.tag === tag) : undefined;

/** The next node in document order that is not inside `node`, and still inside `root`. */
export function after(node: TreeNode, root?: TreeNode): TreeNode | null {
  for (let each: TreeNode | null = node; each && each !== root; each = each.parent)
    if (each.next) return each.next;
  return null;
}

export const following = (node: TreeNode, root?: TreeNode): TreeNode | null =>
  node.first ?? after(node, root);

export function findElement(root: TreeNode, matches: (element: ElementNode) => unknown): ElementNode | null {
  for (let node = root.first; node; node = node.first ?? after(node, root))
    if (node.type === ELEMENT && matches(node as ElementNode)) return node as ElementNode;
  return null;
}

export function findElements(root: TreeNode, matches: (element: ElementNode) => unknown): ElementNode[] {
  const found: ElementNode[] = [];
  for (let node = root.first; node; node = node.first ?? after(node, root))
    if (node.type === ELEMENT && matches(node as ElementNode)) found.push(node as ElementNode);
  return found;
}

export const elementById = (root: TreeNode, id: string): ElementNode | null =>
  id ? findElement(root, (element) => element.attributes.get('id') === id) : null;

/** Visits `root` and all inside it, shadow trees included. */
export function visit(root: TreeNode, visitor: (node: TreeNode) => void): void {
  for (let node: TreeNode | null = root; node; node = node.first ?? after(node, root)) {
    visitor(node);
    if (node.shadow) visit(node.shadow, visitor);
  }
}

/** The first element from `node` on, in one direction. */
export function elementFrom(node: TreeNode | null, direction: 'next' | 'previous'): ElementNode | null {
  while (node && !isElement(node)) node = node[direction];
  return node;
}

export function closest(
  node: TreeNode | null,
  matches: (element: ElementNode) => unknown,
): ElementNode | null {
  for (; node; node = node.parent) if (isElement(node) && matches(node)) return node;
  return null;
}

export const closestTagged = (node: TreeNode | null, tag: string): ElementNode | null =>
  closest(node, (element) => element.tag === tag);

export function rootOf(node: TreeNode): TreeNode {
  while (node.parent) node = node.parent;
  return node;
}

export function contains(ancestor: TreeNode, node: TreeNode | null | undefined): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node === ancestor;
}

export function indexOf(node: TreeNode): number {
  let index = 0;
  for (let each = node.previous; each; each = each.previous) index++;
  return index;
}

/** The index of each ancestor, from the root down. */
export function pathTo(node: TreeNode): number[] {
  const path = [];
  for (; node.parent; node = node.parent) path.unshift(indexOf(node));
  return path;
}

/** Negative if `one` comes first in the document. */
export function comparePaths(one: number[], other: number[]): number {
  const at = one.findIndex((index, depth) => index !== other[depth]);
  return at < 0 || at >= other.length
    ? one.length - other.length
    : (one[at] as number) - (other[at] as number);
}

export function textOf(root: TreeNode): string {
  if (isData(root)) return root.data;
  let text = '';
  for (let node = root.first; node; node = node.first ?? after(node, root))
    if (node.type === TEXT) text += (node as DataNode).data;
  return text;
}

export const documentPart = (document: TreeNode, tag: 'head' | 'body'): ElementNode | null => {
  const root = elementFrom(document.first, 'next');
  return (tagOf(root) === 'html' && childTagged(root, tag)) || null;
};
