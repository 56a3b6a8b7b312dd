/** Ranges. Unlike a browser's, they do not follow later changes to the tree. */
import { Backing } from '../binding/backing.ts';
import { defineInterface } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { parseInside } from '../html/parse.ts';
import { clone } from '../tree/create.ts';
import { insert, replaceAll, setData } from '../tree/mutate.ts';
import { FragmentNode, isData, type DataNode, type TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { childrenOf, comparePaths, contains, indexOf, pathTo, rootOf, textOf } from '../tree/walk.ts';
import { BOX_MEMBERS } from './geometry.ts';
import { splitText } from './small-nodes.ts';

export type Point = [node: TreeNode, offset: number];

export const lengthOf = (node: TreeNode): number => (isData(node) ? node.data : childrenOf(node)).length;
export const comparePoints = ([one, at]: Point, [other, otherAt]: Point): number =>
  Math.sign(comparePaths([...pathTo(one), at], [...pathTo(other), otherAt]));

export function pointAt(node: TreeNode, offset: number): Point {
  const length = lengthOf(node);
  if (offset <= length) return [node, offset];
  return fail(
    'IndexSizeError',
    isData(node)
      ? `The offset ${offset} is larger than the node's length (${length}).`
      : `There is no child at offset ${offset}.`,
  );
}

const beside = (node: TreeNode, side: 0 | 1): Point => [
  node.parent ?? fail('InvalidNodeTypeError', 'the given Node has no parent.'),
  indexOf(node) + side,
];

export class Range extends Backing {
  start: Point;
  end: Point;

  constructor(start: Point = [pageDocument(), 0], end = start) {
    super('Range');
    this.start = start;
    this.end = end;
  }

  get ancestor(): TreeNode {
    let [node] = this.start;
    while (node.parent && !contains(node, this.end[0])) node = node.parent;
    return node;
  }

  get isCollapsed(): boolean {
    return this.start[0] === this.end[0] && this.start[1] === this.end[1];
  }

  move(side: 'start' | 'end', point: Point): void {
    this[side] = point;
    if (rootOf(this.start[0]) !== rootOf(this.end[0]) || comparePoints(this.start, this.end) > 0)
      this.start = this.end = point;
  }

  surround(node: TreeNode): void {
    [this.start, this.end] = [beside(node, 0), beside(node, 1)];
  }
}

/** Puts into `copy` the part of `node` that lies in the range. With `isCut`, that part leaves `node`. */
function takePart(
  { start, end }: Pick<Range, 'start' | 'end'>,
  node: TreeNode,
  copy: TreeNode,
  isCut: boolean,
): TreeNode {
  const offsetOf = ([container, offset]: Point, otherwise: number): number =>
    container === node ? offset : otherwise;
  const holder = ([container]: Point): number =>
    childrenOf(node).findIndex((child) => contains(child, container));
  const from = offsetOf(start, Math.max(holder(start), 0));
  const to = offsetOf(end, holder(end) + 1 || Infinity);
  if (isData(node)) {
    (copy as DataNode).data = node.data.slice(from, to);
    if (isCut) setData(node, node.data.slice(0, from) + node.data.slice(to));
    return copy;
  }
  for (const child of childrenOf(node).slice(from, to)) {
    const isPartial = contains(child, start[0]) || contains(child, end[0]);
    insert(
      copy,
      isPartial
        ? takePart({ start, end }, child, clone(child, false), isCut)
        : isCut
          ? child
          : clone(child, true),
    );
  }
  return copy;
}

export function contentsOf(range: Range, isCut: boolean): TreeNode {
  const { ancestor, start } = range;
  const fragment = new FragmentNode(ancestor.document);
  if (isData(ancestor)) insert(fragment, takePart(range, ancestor, clone(ancestor, false), isCut));
  else takePart(range, ancestor, fragment, isCut);
  const holder = childrenOf(ancestor).find((child) => contains(child, start[0]));
  if (isCut) range.start = range.end = holder ? beside(holder, 1) : start;
  return fragment;
}

function insertNode(range: Range, node: TreeNode): void {
  const [container, offset] = range.start;
  const next = isData(container) ? splitText(container, offset) : childrenOf(container)[offset];
  const parent = next?.parent ?? container;
  insert(parent, node, next);
  if (range.isCollapsed) range.end = next ? beside(next, 0) : [parent, lengthOf(parent)];
}

function surroundContents(range: Range, wrapper: TreeNode): void {
  const partial = [range.start, range.end].map(([node]) => (isData(node) ? node.parent : node));
  if (partial[0] !== partial[1])
    fail('InvalidStateError', 'The Range has partially selected a non-Text node.');
  replaceAll(wrapper, contentsOf(range, true));
  insertNode(range, wrapper);
  range.surround(wrapper);
}

export const rangeText = (range: Range): string => textOf(contentsOf(range, false));

defineInterface<Range>(
  'Range',
  { construct: ['', () => new Range()] },
  {
    ...BOX_MEMBERS,
    startContainer: (range) => range.start[0],
    startOffset: (range) => range.start[1],
    endContainer: (range) => range.end[0],
    endOffset: (range) => range.end[1],
    collapsed: (range) => range.isCollapsed,
    commonAncestorContainer: (range) => range.ancestor,
    setStart: ['Node index', (range, ...point: Point) => range.move('start', pointAt(...point))],
    setEnd: ['Node index', (range, ...point: Point) => range.move('end', pointAt(...point))],
    setStartBefore: ['Node', (range, node: TreeNode) => range.move('start', beside(node, 0))],
    setStartAfter: ['Node', (range, node: TreeNode) => range.move('start', beside(node, 1))],
    setEndBefore: ['Node', (range, node: TreeNode) => range.move('end', beside(node, 0))],
    setEndAfter: ['Node', (range, node: TreeNode) => range.move('end', beside(node, 1))],
    selectNode: ['Node', (range, node: TreeNode) => range.surround(node)],
    selectNodeContents: [
      'Node',
      (range, node: TreeNode) => void Object.assign(range, { start: [node, 0], end: [node, lengthOf(node)] }),
    ],
    collapse: [
      'boolean?',
      (range, toStart?: boolean) => void (range.start = range.end = toStart ? range.start : range.end),
    ],
    comparePoint: [
      'Node index',
      (range, ...point: Point) =>
        comparePoints(point, range.start) < 0 ? -1 : Number(comparePoints(point, range.end) > 0),
    ],
    cloneRange: ['', (range) => new Range(range.start, range.end)],
    cloneContents: ['', (range) => contentsOf(range, false)],
    extractContents: ['', (range) => contentsOf(range, true)],
    deleteContents: ['', (range) => void contentsOf(range, true)],
    insertNode: ['Node', insertNode],
    surroundContents: ['Node', surroundContents],
    createContextualFragment: ['string', (range, markup: string) => parseInside(range.start[0], markup)],
    detach: ['', () => undefined],
    toString: ['', rangeText] as [string, typeof rangeText],
  },
);
