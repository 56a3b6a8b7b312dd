import { defineInterface } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { outerHtml } from '../html/serialize.ts';
import { clone } from '../tree/create.ts';
import { insert, remove, replace, setData, setText } from '../tree/mutate.ts';
import { DOCTYPE, DOCUMENT, isData, isElement, TEXT, type DataNode, type TreeNode } from '../tree/nodes.ts';
import { childrenOf, comparePaths, contains, pathTo, rootOf, textOf } from '../tree/walk.ts';
import { currentEntry } from '../window/navigation.ts';
import { listMember } from './collections.ts';

const constants = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
};

/** A sum of the `DOCUMENT_POSITION` constants. */
function positionOf(node: TreeNode, other: TreeNode): number {
  if (node === other) return 0;
  if (rootOf(node) !== rootOf(other)) return 1 + 2 + 32;
  if (contains(other, node)) return 2 + 8;
  if (contains(node, other)) return 4 + 16;
  return comparePaths(pathTo(other), pathTo(node)) < 0 ? 2 : 4;
}

function isEqual(node: TreeNode, other: TreeNode | null | undefined): boolean {
  if (node.name !== other?.name) return false;
  if (isData(node)) return outerHtml(node) === outerHtml(other);
  if (isElement(node) && isElement(other)) {
    if (node.attributes.size !== other.attributes.size) return false;
    for (const [name, value] of node.attributes) if (other.get(name) !== value) return false;
  }
  const [children, others] = [childrenOf(node), childrenOf(other)];
  return children.length === others.length && children.every((child, index) => isEqual(child, others[index]));
}

function normalize(parent: TreeNode): void {
  for (const child of childrenOf(parent)) {
    if (child.type !== TEXT) {
      normalize(child);
      continue;
    }
    const { data, previous } = child as DataNode;
    const isJoined = previous?.type === TEXT;
    if (isJoined) setData(previous as DataNode, textOf(previous) + data);
    if (isJoined || data === '') remove(child);
  }
}

function removeChild(parent: TreeNode, child: TreeNode): TreeNode {
  if (child.parent !== parent) fail('NotFoundError', 'The node to be removed is not a child of this node.');
  remove(child);
  return child;
}

function getRootNode(node: TreeNode, options?: { composed?: boolean }): TreeNode {
  const root = rootOf(node);
  return options?.composed && root.host ? getRootNode(root.host, options) : root;
}

const hasNoText = ({ type }: TreeNode): boolean => type === DOCUMENT || type === DOCTYPE;

defineInterface<TreeNode>(
  'Node',
  { parent: 'EventTarget', constants },
  {
    nodeType: (node) => node.type,
    nodeName: (node) => node.name,
    baseURI: () => currentEntry().url,
    isConnected: (node) => node.isConnected,
    ownerDocument: (node) => (node.type === DOCUMENT ? null : node.document),
    parentNode: (node) => node.parent,
    parentElement: ({ parent }) => (isElement(parent) ? parent : null),
    childNodes: listMember('childNodes', childrenOf, 'NodeList'),
    firstChild: (node) => node.first,
    lastChild: (node) => node.last,
    previousSibling: (node) => node.previous,
    nextSibling: (node) => node.next,
    nodeValue: {
      type: 'string|null',
      get: (node) => (isData(node) ? node.data : null),
      set: (node, text: string | null) => isData(node) && setData(node, text ?? ''),
    },
    textContent: {
      type: 'string|null',
      get: (node) => (hasNoText(node) ? null : textOf(node)),
      set: (node, text: string | null) =>
        isData(node) ? setData(node, text ?? '') : hasNoText(node) || setText(node, text ?? ''),
    },
    appendChild: ['Node', (parent, node: TreeNode) => insert(parent, node)],
    insertBefore: ['Node Node|null', insert],
    removeChild: ['Node', removeChild],
    replaceChild: ['Node Node', replace],
    cloneNode: ['boolean?', (node, isDeep?: boolean) => clone(node, isDeep ?? false)],
    compareDocumentPosition: ['Node', positionOf],
    contains: ['Node|null', contains],
    getRootNode: ['', getRootNode],
    hasChildNodes: ['', (node) => node.first !== null],
    isEqualNode: ['Node|null', isEqual],
    isSameNode: ['Node|null', (node, other: TreeNode | null) => node === other],
    normalize: ['', normalize],
  },
);
