import { Backing } from '../binding/backing.ts';
import { defineInterface, membersNamed } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { watchers } from '../tree/changes.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { contains, indexOf } from '../tree/walk.ts';
import { comparePoints, contentsOf, lengthOf, pointAt, Range, rangeText, type Point } from './range.ts';

let range: Range | undefined;
let isBackward = false;

const anchor = (): Point | undefined => range?.[isBackward ? 'end' : 'start'];
const focus = (): Point | undefined => range?.[isBackward ? 'start' : 'end'];
const requireRange = (): Range => range ?? fail('InvalidStateError', 'there is no selection.');

function select(from: Point | undefined, to = from): void {
  isBackward = from !== undefined && comparePoints(from, to as Point) > 0;
  range = from && (isBackward ? new Range(to, from) : new Range(from, to));
}

function addRange(_: Backing, added: Range): void {
  if (range) return;
  range = added;
  isBackward = false;
}

watchers.removing.push((node) => {
  if (!range || !node.parent) return;
  for (const side of ['start', 'end'] as const) {
    const [container, offset] = range[side];
    if (contains(node, container)) range[side] = [node.parent, indexOf(node)];
    else if (container === node.parent && offset > indexOf(node)) range[side] = [container, offset - 1];
  }
});

defineInterface(
  'Selection',
  {},
  {
    anchorNode: () => anchor()?.[0] ?? null,
    anchorOffset: () => anchor()?.[1] ?? 0,
    focusNode: () => focus()?.[0] ?? null,
    focusOffset: () => focus()?.[1] ?? 0,
    isCollapsed: () => range?.isCollapsed ?? true,
    rangeCount: () => (range ? 1 : 0),
    type: () => (!range ? 'None' : range.isCollapsed ? 'Caret' : 'Range'),
    getRangeAt: [
      'index',
      (_, index: number) =>
        (index === 0 && range) || fail('IndexSizeError', `${index} is not a valid index.`),
    ],
    addRange: ['Range', addRange],
    ...membersNamed('removeAllRanges removeRange empty', () => ['', () => select(undefined)]),
    ...membersNamed('collapse setPosition', () => [
      'Node|null index?',
      (_, node: TreeNode | null, offset: number = 0) => select(node ? pointAt(node, offset) : undefined),
    ]),
    collapseToStart: ['', () => select(requireRange().start)],
    collapseToEnd: ['', () => select(requireRange().end)],
    extend: [
      'Node index?',
      (_, node: TreeNode, offset: number = 0) =>
        select(anchor() ?? requireRange().start, pointAt(node, offset)),
    ],
    setBaseAndExtent: [
      'Node index Node index',
      (_, from: TreeNode, start: number, to: TreeNode, end: number) =>
        select(pointAt(from, start), pointAt(to, end)),
    ],
    selectAllChildren: ['Node', (_, node: TreeNode) => select([node, 0], [node, lengthOf(node)])],
    deleteFromDocument: ['', () => void (range && contentsOf(range, true))],
    toString: ['', () => (range ? rangeText(range) : '')] as [string, () => string],
  },
);

export const selection = new Backing('Selection');
