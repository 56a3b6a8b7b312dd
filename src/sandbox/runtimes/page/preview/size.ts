/** Stops a page that would grow past what a preview can show. */
import { kernel } from '../../../guest/extension.ts';
import { growthLimit, LIMITS, pageSizeLimit } from '../../../limits.ts';
import type { LimitReport } from '../../../types.ts';
import { watchers } from '../tree/changes.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { visit } from '../tree/walk.ts';

const growth = { largest: 0, times: 0, lastTime: 0 };

export const stopAt = (limit: LimitReport): void => void kernel.callHost('reachedLimit', limit);

function sizeOf(roots: TreeNode[]): number {
  let size = 0;
  for (const root of roots) visit(root, () => size++);
  return size;
}

/** A page that grows because it is being used is not running away. */
export function forgiveGrowth(): void {
  growth.times = 0;
}

export function watchSize(): void {
  let size = sizeOf([pageDocument()]);
  watchers.children.push(({ parent, added, removed }) => {
    if (!parent.isConnected) return;
    size += sizeOf(added) - sizeOf(removed);
    if (size > LIMITS.pageNodes) return stopAt(pageSizeLimit());
    if (size <= growth.largest) return;
    growth.largest = size;
    if (kernel.now() === growth.lastTime) return;
    growth.lastTime = kernel.now();
    if (++growth.times > LIMITS.pageGrowths) stopAt(growthLimit());
  });
}
