/** There is no layout: everything is at the origin, and has no size. */
import { kernel } from '../../../guest/extension.ts';
import { membersNamed, type Members } from '../binding/define.ts';
import type { TreeNode } from '../tree/nodes.ts';

class DOMRect {
  constructor(x = 0, y = 0, width = 0, height = 0) {
    Object.assign(this, { x, y, width, height, top: y, right: x + width, bottom: y + height, left: x });
  }

  toJSON(): object {
    return { ...this };
  }
}

kernel.platform.exposeInterfaces({ DOMRect });

export const BOX_MEMBERS: Members<unknown> = {
  getBoundingClientRect: ['', () => new DOMRect()],
  getClientRects: ['', () => []],
};

export const LAYOUT_MEMBERS: Members<TreeNode> = {
  ...BOX_MEMBERS,
  ...membersNamed('clientWidth clientHeight clientTop clientLeft scrollWidth scrollHeight', () => () => 0),
  ...membersNamed('scroll scrollTo scrollBy scrollIntoView setPointerCapture releasePointerCapture', () => [
    '',
    () => undefined,
  ]),
  hasPointerCapture: ['', () => false],
  ...membersNamed<TreeNode>('scrollTop scrollLeft', (name) => ({
    type: 'number',
    get: (node) => node.parts?.[name] ?? 0,
    set: (node, offset: number) => void ((node.parts ??= {})[name] = offset),
  })),
};
