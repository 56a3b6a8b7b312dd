/** Text, comments, doctypes, fragments and shadow roots. */
import { defineInterface } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { insert, setData } from '../tree/mutate.ts';
import {
  COMMENT,
  DataNode,
  FragmentNode,
  TEXT,
  type ElementNode,
  type ShadowNode,
  type TreeNode,
} from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { elementById, rootOf, textOf } from '../tree/walk.ts';
import { CHILD_MEMBERS, MARKUP_MEMBERS, PARENT_MEMBERS } from './mixins.ts';
import './node.ts';

function checkOffset({ data }: DataNode, offset: number): number {
  if (offset > data.length)
    fail('IndexSizeError', `The offset ${offset} is greater than the node's length (${data.length}).`);
  return offset;
}

function replaceData(node: DataNode, offset: number, count: number, text: string): void {
  setData(node, node.data.slice(0, checkOffset(node, offset)) + text + node.data.slice(offset + count));
}

export function splitText(node: DataNode, offset: number): DataNode {
  const { data, parent } = node;
  if (offset > data.length)
    fail('IndexSizeError', `The offset ${offset} is larger than the Text node's length.`);
  const rest = new DataNode(node.document, data.slice(offset));
  setData(node, data.slice(0, offset));
  if (parent) insert(parent, rest, node.next);
  return rest;
}

function wholeText(node: TreeNode): string {
  while (node.previous?.type === TEXT) node = node.previous;
  let text = '';
  for (let each: TreeNode | null = node; each?.type === TEXT; each = each.next) text += textOf(each);
  return text;
}

/** The focused element, or the host that stands for it in this tree. */
export function focusedIn(root: TreeNode): ElementNode | null {
  let element: ElementNode | null | undefined = root.document.focused;
  while (element && rootOf(element) !== root) element = rootOf(element).host;
  return element ?? null;
}

defineInterface<DataNode>(
  'CharacterData',
  { parent: 'Node' },
  {
    ...CHILD_MEMBERS,
    data: { type: 'text', get: (node) => node.data, set: setData },
    length: (node) => node.data.length,
    appendData: ['string', (node, text: string) => setData(node, node.data + text)],
    insertData: ['index string', (node, offset: number, text: string) => replaceData(node, offset, 0, text)],
    deleteData: [
      'index index',
      (node, offset: number, count: number) => replaceData(node, offset, count, ''),
    ],
    replaceData: ['index index string', replaceData],
    substringData: [
      'index index',
      (node, offset: number, count: number) => node.data.slice(checkOffset(node, offset), offset + count),
    ],
  },
);
defineInterface<DataNode>(
  'Text',
  {
    parent: 'CharacterData',
    construct: ['string?', (_, data: string = '') => new DataNode(pageDocument(), data)],
  },
  { splitText: ['index', splitText], wholeText },
);
defineInterface('Comment', {
  parent: 'CharacterData',
  construct: ['string?', (_, data: string = '') => new DataNode(pageDocument(), data, COMMENT)],
});
defineInterface<TreeNode>('DocumentType', { parent: 'Node' }, { name: (node) => node.name });
defineInterface<TreeNode>(
  'DocumentFragment',
  { parent: 'Node', construct: ['', () => new FragmentNode(pageDocument())] },
  { ...PARENT_MEMBERS, getElementById: ['string', elementById] },
);
defineInterface<ShadowNode>(
  'ShadowRoot',
  { parent: 'DocumentFragment' },
  {
    ...MARKUP_MEMBERS,
    host: (root) => root.host,
    mode: (root) => root.mode,
    activeElement: focusedIn,
  },
);
