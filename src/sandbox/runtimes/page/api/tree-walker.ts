import { kernel } from '../../../guest/extension.ts';
import { Backing } from '../binding/backing.ts';
import { defineInterface } from '../binding/define.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { after, childrenOf } from '../tree/walk.ts';

type Filter = ((node: object) => unknown) | { acceptNode(node: object): unknown } | null;

const ACCEPT = 1;
const REJECT = 2;
const SKIP = 3;

export class Walker extends Backing {
  readonly root: TreeNode;
  readonly mask: number;
  readonly filter: Filter;
  current: TreeNode;
  /** An iterator gives its root first, and its filter cannot leave out a whole subtree. */
  readonly isIterator: boolean;
  hasStarted = false;

  constructor(interfaceName: string, root: TreeNode, mask = 0xffffffff, filter: Filter = null) {
    super(interfaceName);
    this.root = this.current = root;
    this.mask = mask;
    this.filter = filter;
    this.isIterator = interfaceName === 'NodeIterator';
  }

  judge(node: TreeNode): number {
    const { filter } = this;
    if (!(this.mask & (1 << (node.type - 1)))) return SKIP;
    const verdict = filter
      ? Number(typeof filter === 'function' ? filter(node.object) : filter.acceptNode(node.object))
      : ACCEPT;
    return this.isIterator && verdict === REJECT ? SKIP : verdict;
  }

  /** With the children of a skipped node in its place. */
  shownChildren(parent: TreeNode): TreeNode[] {
    return childrenOf(parent).flatMap((child) => {
      const verdict = this.judge(child);
      return verdict === ACCEPT ? [child] : verdict === REJECT ? [] : this.shownChildren(child);
    });
  }

  shownParent(): TreeNode | undefined {
    for (let node = this.current; node !== this.root && node.parent; node = node.parent)
      if (this.judge(node.parent) === ACCEPT) return node.parent;
    return undefined;
  }

  sibling(offset: number): TreeNode | undefined {
    const siblings = this.shownChildren(this.shownParent() ?? this.root);
    return siblings.includes(this.current) ? siblings[siblings.indexOf(this.current) + offset] : undefined;
  }

  moveTo(node: TreeNode | undefined): TreeNode | null {
    this.current = node ?? this.current;
    return node ?? null;
  }
}

function nextNode(walker: Walker): TreeNode | null {
  const { root, current } = walker;
  let node = walker.isIterator && !walker.hasStarted ? root : (current.first ?? after(current, root));
  walker.hasStarted = true;
  while (node) {
    const verdict = walker.judge(node);
    if (verdict === ACCEPT) return walker.moveTo(node);
    node = (verdict !== REJECT && node.first) || after(node, root);
  }
  return null;
}

function previousNode(walker: Walker): TreeNode | null {
  let node = walker.sibling(-1);
  if (!node) return walker.moveTo(walker.shownParent());
  for (let last: TreeNode | undefined = node; last; last = walker.shownChildren(last).at(-1)) node = last;
  return walker.moveTo(node);
}

defineInterface<Walker>(
  'NodeIterator',
  {},
  { root: (walker) => walker.root, referenceNode: (walker) => walker.current, nextNode: ['', nextNode] },
);
defineInterface<Walker>(
  'TreeWalker',
  {},
  {
    root: (walker) => walker.root,
    whatToShow: (walker) => walker.mask,
    filter: (walker) => walker.filter,
    currentNode: {
      type: 'Node',
      get: (walker) => walker.current,
      set: (walker, node: TreeNode) => void walker.moveTo(node),
    },
    nextNode: ['', nextNode],
    previousNode: ['', previousNode],
    parentNode: ['', (walker) => walker.moveTo(walker.shownParent())],
    firstChild: ['', (walker) => walker.moveTo(walker.shownChildren(walker.current)[0])],
    lastChild: ['', (walker) => walker.moveTo(walker.shownChildren(walker.current).at(-1))],
    nextSibling: ['', (walker) => walker.moveTo(walker.sibling(1))],
    previousSibling: ['', (walker) => walker.moveTo(walker.sibling(-1))],
  },
);

kernel.platform.exposeGlobals({
  NodeFilter: {
    FILTER_ACCEPT: ACCEPT,
    FILTER_REJECT: REJECT,
    FILTER_SKIP: SKIP,
    SHOW_ALL: 0xffffffff,
    SHOW_ELEMENT: 1,
    SHOW_TEXT: 4,
    SHOW_COMMENT: 128,
  },
});
