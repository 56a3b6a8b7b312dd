/** Every change to the tree goes through here. */
import { fail } from '../binding/failure.ts';
import { tell, watchers } from './changes.ts';
import {
  ATTRIBUTE,
  DataNode,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  FRAGMENT,
  isElement,
  TEXT,
  type DocumentNode,
  type ElementNode,
  type TreeNode,
} from './nodes.ts';
import { childrenOf, elementFrom, visit } from './walk.ts';

/** Links a node that has no parent, and tells nobody. */
export function link(parent: TreeNode, node: TreeNode, next: TreeNode | null = null): void {
  const previous = next ? next.previous : parent.last;
  node.parent = parent;
  node.previous = previous;
  node.next = next;
  if (previous) previous.next = node;
  else parent.first = node;
  if (next) next.previous = node;
  else parent.last = node;
}

export function unlink(node: TreeNode): void {
  const { parent, previous, next } = node;
  if (!parent) return;
  if (previous) previous.next = next;
  else parent.first = next;
  if (next) next.previous = previous;
  else parent.last = previous;
  node.parent = node.previous = node.next = null;
}

function setConnected(root: TreeNode, isConnected: boolean): void {
  const list = isConnected ? watchers.connected : watchers.disconnected;
  visit(root, (node) => {
    node.isConnected = isConnected;
    if (node.type === ELEMENT) tell(list, node as ElementNode);
  });
}

function detach(node: TreeNode): void {
  tell(watchers.removing, node);
  unlink(node);
  if (node.isConnected) setConnected(node, false);
}

export function remove(node: TreeNode): void {
  const { parent, previous, next } = node;
  if (!parent) return;
  detach(node);
  tell(watchers.children, { parent, added: [], removed: [node], previous, next });
}

export function adopt(node: TreeNode, document: DocumentNode): void {
  remove(node);
  if (node.document !== document) visit(node, (each) => (each.document = document));
}

/** Puts `node`, or the children of a fragment, before `next` and in place of `removed`. */
function splice(parent: TreeNode, node: TreeNode | null, next: TreeNode | null, removed: TreeNode[]): void {
  const added = !node ? [] : node.type === FRAGMENT ? childrenOf(node) : [node];
  for (const each of removed) detach(each);
  if (node?.type === FRAGMENT) replaceAll(node, null);
  for (const each of added) {
    adopt(each, parent.document);
    link(parent, each, next);
  }
  if (parent.isConnected) for (const each of added) setConnected(each, true);
  const previous = added[0] ? added[0].previous : next ? next.previous : parent.last;
  if (added.length + removed.length > 0) tell(watchers.children, { parent, added, removed, previous, next });
}

export function checkInsertion(parent: TreeNode, node: TreeNode, replaced?: TreeNode | null): void {
  const refuse = (message: string): never => fail('HierarchyRequestError', message);
  if (parent.type !== ELEMENT && parent.type !== FRAGMENT && parent.type !== DOCUMENT)
    refuse('This node type does not support this method.');
  if (node === parent || node.first || node.shadow)
    for (let each: TreeNode | null | undefined = parent; each; each = each.parent ?? each.host)
      if (each === node) refuse('The new child element contains the parent.');
  const isMisplaced = node.type === (parent.type === DOCUMENT ? TEXT : DOCTYPE);
  if (isMisplaced || node.type === DOCUMENT || node.type === ATTRIBUTE)
    refuse(`Nodes of type '${node.name}' may not be inserted inside nodes of type '${parent.name}'.`);
  if (parent.type !== DOCUMENT || !isElement(node)) return;
  const root = elementFrom(parent.first, 'next');
  if (root && root !== replaced) refuse('Only one element on document allowed.');
}

export function insert(parent: TreeNode, node: TreeNode, next: TreeNode | null = null): TreeNode {
  checkInsertion(parent, node);
  if (next && next.parent !== parent)
    fail(
      'NotFoundError',
      'The node before which the new node is to be inserted is not a child of this node.',
    );
  splice(parent, node, next === node ? node.next : next, []);
  return node;
}

export function replace(parent: TreeNode, node: TreeNode, old: TreeNode): TreeNode {
  checkInsertion(parent, node, old);
  if (old.parent !== parent) fail('NotFoundError', 'The node to be replaced is not a child of this node.');
  splice(parent, node, old.next === node ? node.next : old.next, [old]);
  return old;
}

export function replaceAll(parent: TreeNode, node: TreeNode | null): void {
  splice(parent, node, null, childrenOf(parent));
}

export function setText(parent: TreeNode, text: string): void {
  replaceAll(parent, text ? new DataNode(parent.document, text) : null);
}

export function setData(node: DataNode, data: string): void {
  const old = node.data;
  node.data = data;
  tell(watchers.data, node, old);
}

/** `undefined` removes it. */
export function setAttribute(element: ElementNode, name: string, value: string | undefined): void {
  const old = element.attributes.get(name);
  if (value !== undefined) element.attributes.set(name, value);
  else if (!element.attributes.delete(name)) return;
  const style = element.isStyleUnwritten ? element.get('style') : undefined;
  if (style !== undefined && element.attributes.delete('style')) element.attributes.set('style', style);
  tell(watchers.attribute, element, name, old);
}

export function setFlag(element: ElementNode, name: string, isOn: boolean): void {
  setAttribute(element, name, isOn ? '' : undefined);
}
