/** What the rest of the DOM hears when the tree changes. */
import type { DataNode, ElementNode, TreeNode } from './nodes.ts';

export interface ChildChange {
  parent: TreeNode;
  added: TreeNode[];
  removed: TreeNode[];
  previous: TreeNode | null;
  next: TreeNode | null;
}

export const watchers = {
  children: [] as ((change: ChildChange) => void)[],
  attribute: [] as ((element: ElementNode, name: string, old: string | undefined) => void)[],
  data: [] as ((node: DataNode, old: string) => void)[],
  connected: [] as ((element: ElementNode) => void)[],
  disconnected: [] as ((element: ElementNode) => void)[],
  /** Before a node is taken from its parent. */
  removing: [] as ((node: TreeNode) => void)[],
  /** Made for the page by the parser or by cloning, with its attributes in place. */
  created: [] as ((element: ElementNode) => void)[],
};

/** Goes up with every change to a node's children, attributes or text. */
export const tree = { version: 0 };

export function tell<Args extends unknown[]>(list: ((...args: Args) => void)[], ...args: Args): void {
  tree.version++;
  for (let index = 0; index < list.length; index++) list[index]?.(...args);
}

/** Computes again only after the tree has changed. */
export function untilChanged<T>(compute: () => T): () => T {
  let version = -1;
  let value: T;
  return () => {
    if (version !== tree.version) value = compute();
    version = tree.version;
    return value;
  };
}
