/** The members that several kinds of node share. */
import { backingAs } from '../binding/backing.ts';
import { toText } from '../binding/convert.ts';
import { words, type Members } from '../binding/define.ts';
import { selectorTest } from '../css/match.ts';
import { parseInside } from '../html/parse.ts';
import { innerHtml } from '../html/serialize.ts';
import { checkInsertion, insert, remove, replace, replaceAll } from '../tree/mutate.ts';
import { DataNode, FragmentNode, isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { childElements, elementFrom, findElement, findElements } from '../tree/walk.ts';
import { listMember, liveList, staticList } from './collections.ts';

/** One node for all the arguments; anything that is not a node becomes text. */
function toNode({ document }: TreeNode, values: unknown[]): TreeNode {
  const nodes = values.map(
    (value) => backingAs<TreeNode>(value, 'Node') ?? new DataNode(document, toText(value)),
  );
  if (nodes.length === 1) return nodes[0] as TreeNode;
  const fragment = new FragmentNode(document);
  for (const node of nodes) insert(fragment, node);
  return fragment;
}

/** The nearest sibling that is not about to be moved. */
function stayingSibling(node: TreeNode, direction: 'next' | 'previous', moved: unknown[]): TreeNode | null {
  let sibling = node[direction];
  while (sibling && moved.includes(sibling.object)) sibling = sibling[direction];
  return sibling;
}

function before(node: TreeNode, ...values: unknown[]): void {
  const { parent } = node;
  if (!parent) return;
  const previous = stayingSibling(node, 'previous', values);
  insert(parent, toNode(node, values), previous ? previous.next : parent.first);
}

function after(node: TreeNode, ...values: unknown[]): void {
  const { parent } = node;
  const next = stayingSibling(node, 'next', values);
  if (parent) insert(parent, toNode(node, values), next);
}

function replaceWith(node: TreeNode, ...values: unknown[]): void {
  const { parent } = node;
  if (!parent) return;
  const next = stayingSibling(node, 'next', values);
  const replacement = toNode(node, values);
  if (node.parent === parent) replace(parent, replacement, node);
  else insert(parent, replacement, next);
}

function replaceChildren(parent: TreeNode, ...values: unknown[]): void {
  const node = toNode(parent, values);
  checkInsertion(parent, node, elementFrom(parent.first, 'next'));
  replaceAll(parent, node);
}

function query<T>(
  find: (root: TreeNode, matches: (element: ElementNode) => unknown) => T,
  root: TreeNode,
  selector: string,
): T {
  const test = selectorTest(selector);
  return find(root, (element) => test(element, root));
}

export const CHILD_MEMBERS: Members<TreeNode> = {
  previousElementSibling: (node) => elementFrom(node.previous, 'previous'),
  nextElementSibling: (node) => elementFrom(node.next, 'next'),
  before: ['', before],
  after: ['', after],
  replaceWith: ['', replaceWith],
  remove: ['', remove],
};

export const PARENT_MEMBERS: Members<TreeNode> = {
  children: listMember('children', childElements),
  childElementCount: (node) => childElements(node).length,
  firstElementChild: (node) => elementFrom(node.first, 'next'),
  lastElementChild: (node) => elementFrom(node.last, 'previous'),
  append: ['', (parent, ...values: unknown[]) => void insert(parent, toNode(parent, values))],
  prepend: ['', (parent, ...values: unknown[]) => void insert(parent, toNode(parent, values), parent.first)],
  replaceChildren: ['', replaceChildren],
  querySelector: ['string', (root, selector: string) => query(findElement, root, selector)],
  querySelectorAll: ['string', (root, selector: string) => staticList(query(findElements, root, selector))],
};

export const SEARCH_MEMBERS: Members<TreeNode> = {
  getElementsByTagName: [
    'string',
    (root, name: string) =>
      liveList(() =>
        findElements(root, (each) => name === '*' || each.tag === name.toLowerCase() || each.name === name),
      ),
  ],
  getElementsByClassName: [
    'string',
    (root, names: string) => {
      const wanted = words(names);
      const hasAll = (classes: string[]): boolean =>
        wanted.length > 0 && wanted.every((name) => classes.includes(name));
      return liveList(() => findElements(root, (each) => hasAll(words(each.get('class') ?? ''))));
    },
  ],
};

export const MARKUP_MEMBERS: Members<TreeNode> = {
  innerHTML: {
    type: 'text',
    get: innerHtml,
    set: (node, markup: string) =>
      replaceAll((isElement(node) && node.content) || node, parseInside(node, markup)),
  },
  getHTML: ['', innerHtml],
};
