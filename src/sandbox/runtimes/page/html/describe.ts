/** How the console shows nodes: as short markup, like a browser's. */
import { kernel } from '../../../guest/extension.ts';
import { backingOf } from '../binding/backing.ts';
import { FRAGMENT, isData, isElement, TEXT, TreeNode } from '../tree/nodes.ts';
import { following } from '../tree/walk.ts';
import { endTag, innerHtml, outerHtml, startTag } from './serialize.ts';

const MOST_NODES = 12;
const MOST_CHARACTERS = 200;

function contentsOf(root: TreeNode): string {
  let count = 0;
  for (let node = root.first; node; node = following(node, root)) if (++count > MOST_NODES) return '…';
  const markup = innerHtml(root)
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  return markup.length > MOST_CHARACTERS ? '…' : markup;
}

function describeNode(node: TreeNode): string {
  if (isElement(node)) return startTag(node) + contentsOf(node) + endTag(node);
  if (isData(node)) return node.type === TEXT ? `#text ${JSON.stringify(node.data)}` : outerHtml(node);
  return node.type === FRAGMENT
    ? `${node.host ? '#shadow-root' : node.name} ${contentsOf(node)}`.trim()
    : node.name;
}

kernel.platform.describers.push((value) => {
  const backing = backingOf(value);
  if (!backing) return undefined;
  return backing instanceof TreeNode ? describeNode(backing) : backing.describe?.();
});
