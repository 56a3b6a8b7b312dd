import { addMembers, type Members } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { createElement } from '../tree/create.ts';
import { insert, remove } from '../tree/mutate.ts';
import type { ElementNode, TreeNode } from '../tree/nodes.ts';
import { childElements, childTagged, closestTagged } from '../tree/walk.ts';
import { listMember } from './collections.ts';
import './html-element.ts';
import { reflect } from './reflect.ts';

const tagged = (parent: TreeNode, ...tags: string[]): ElementNode[] =>
  childElements(parent).filter(({ tag }) => tags.includes(tag));
const cellsOf = (row: TreeNode): ElementNode[] => tagged(row, 'td', 'th');
const rowsOf = (parent: TreeNode): ElementNode[] =>
  [...tagged(parent, 'thead'), ...tagged(parent, 'tbody', 'tr'), ...tagged(parent, 'tfoot')].flatMap(
    (each) => (each.tag === 'tr' ? [each] : tagged(each, 'tr')),
  );
const add = (parent: TreeNode, tag: string, next?: TreeNode | null): TreeNode =>
  insert(parent, createElement(parent.document, tag), next);

function checkIndex(parent: ElementNode, index: number, count: number, isInsertion: boolean): void {
  if (index >= -1 && index < count + Number(isInsertion)) return;
  const refuse = (message: string): never => fail('IndexSizeError', message);
  if (parent.tag === 'tr')
    refuse(
      `The value provided (${index}) is outside the range ${isInsertion ? `[-1, ${count}]` : `[0, ${count})`}.`,
    );
  // The missing parenthesis is Chromium's.
  if (parent.tag !== 'table') refuse(`The provided index (${index} is outside the range [-1, ${count}].`);
  refuse(
    `The index provided (${index}) is ${index < 0 ? 'less than -1' : `greater than the number of rows in the table (${count})`}.`,
  );
}

/** `insertRow` and `deleteRow`, or the same for cells. */
function editors(
  noun: string,
  tag: string,
  itemsOf: (parent: TreeNode) => ElementNode[],
): Members<ElementNode> {
  function insertItem(parent: ElementNode, index = -1): TreeNode {
    const items = itemsOf(parent);
    checkIndex(parent, index, items.length, true);
    const beside = items[index] ?? items.at(-1);
    const holder =
      beside?.parent ??
      (parent.tag === 'table' ? (tagged(parent, 'tbody').at(-1) ?? add(parent, 'tbody')) : parent);
    return add(holder, tag, items[index]);
  }
  function deleteItem(parent: ElementNode, index: number): void {
    const items = itemsOf(parent);
    checkIndex(parent, index, items.length, false);
    const item = items.at(index);
    if (item) remove(item);
  }
  return { [`insert${noun}`]: ['integer?', insertItem], [`delete${noun}`]: ['integer', deleteItem] };
}

const ROW_MEMBERS: Members<ElementNode> = {
  rows: listMember('rows', rowsOf),
  ...editors('Row', 'tr', rowsOf),
};

addMembers<ElementNode>('HTMLTableSectionElement', ROW_MEMBERS);
addMembers<ElementNode>('HTMLTableElement', {
  ...ROW_MEMBERS,
  caption: (table) => childTagged(table, 'caption') ?? null,
  tHead: (table) => childTagged(table, 'thead') ?? null,
  tFoot: (table) => childTagged(table, 'tfoot') ?? null,
  tBodies: listMember('tBodies', (table) => tagged(table, 'tbody')),
  createCaption: ['', (table) => childTagged(table, 'caption') ?? add(table, 'caption', table.first)],
  createTHead: [
    '',
    (table) => childTagged(table, 'thead') ?? add(table, 'thead', tagged(table, 'tbody', 'tfoot', 'tr')[0]),
  ],
  createTFoot: ['', (table) => childTagged(table, 'tfoot') ?? add(table, 'tfoot')],
  createTBody: ['', (table) => add(table, 'tbody', tagged(table, 'tbody').at(-1)?.next)],
});
addMembers<ElementNode>('HTMLTableRowElement', {
  ...editors('Cell', 'td', cellsOf),
  cells: listMember('cells', cellsOf),
  rowIndex: (row) => rowsOf(closestTagged(row, 'table') ?? row).indexOf(row),
  sectionRowIndex: (row) => tagged(row.parent ?? row, 'tr').indexOf(row),
});
addMembers<ElementNode>('HTMLTableCellElement', {
  ...reflect('colSpan:1 rowSpan:1 scope headers'),
  cellIndex: (cell) => cellsOf(cell.parent ?? cell).indexOf(cell),
});
