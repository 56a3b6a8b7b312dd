/** The nodes that the preview shows, by number. */
import { DOCUMENT_ID } from '../../../preview-types.ts';
import { isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';

const ids = new WeakMap<TreeNode, number>([[pageDocument(), DOCUMENT_ID]]);
let lastId = DOCUMENT_ID;

export const shown = {
  nodes: new Map<number, TreeNode>(),
  /** Where the preview has the focus, as far as is known here. */
  focused: null as ElementNode | null,
  /** A selection that is not one of these was set by the program. */
  selections: new WeakSet<object>(),
};

export function idOf(node: TreeNode): number {
  if (!ids.has(node)) ids.set(node, ++lastId);
  return ids.get(node) as number;
}

/** The user may act on an element that the program has just removed. */
export function elementOf(id: number | undefined): ElementNode | null {
  const node = id === undefined ? undefined : shown.nodes.get(id);
  return isElement(node) && node.isConnected ? node : null;
}
