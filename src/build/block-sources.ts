import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Code } from 'mdast';
import type { MdastNode, MdastPluginDefinition, MdastVisitorContext } from 'satteri';
import { pageFences, programFences, RUNNING_BLOCKS } from '../course/lesson/fences.ts';
import type { BlockSource, Fence } from '../site/built-course/block-source.ts';

type Element = Extract<MdastNode, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

function toFence({ value, lang, meta }: Code): Fence {
  const title = /\btitle=(["'])(.*?)\1/.exec(meta ?? '');
  const flags = (meta ?? '').replace(title?.[0] ?? '', '').split(/\s+/);
  return { code: value, lang: lang ?? 'text', title: title?.[2], flags: flags.filter(Boolean) };
}

/** Whether the block around a fence shows it, as its program or its page. */
function isTaken(fence: Readonly<Code>, context: MdastVisitorContext): boolean {
  const block = context.parent(fence);
  if (block?.type !== 'mdxJsxFlowElement' || !RUNNING_BLOCKS.includes(block.name ?? '')) return false;
  const parent = context.parent(block);
  return [...programFences(block, parent), ...pageFences(block, parent)].some(
    ({ position }) => position?.start.offset === fence.position?.start.offset,
  );
}

function describeBlock(node: Readonly<Element>, context: MdastVisitorContext): void {
  if (!/^[A-Z]/.test(node.name ?? '') || !context.fileURL) return;
  const path = relative('lessons', fileURLToPath(context.fileURL));
  const source: BlockSource = {
    lesson: path.replaceAll(sep, '/').replace(/\.mdx$/, ''),
    line: node.position?.start.line ?? 0,
    endLine: node.position?.end.line ?? 0,
    fences: RUNNING_BLOCKS.includes(node.name ?? '')
      ? programFences(node, context.parent(node)).map(toFence)
      : [],
  };
  context.setAttribute(node, 'source', encodeURIComponent(JSON.stringify(source)));
}

/** Gives each block its place and its program fences as a `source` attribute. Other fences become `<Fence>`. */
export const blockSources: MdastPluginDefinition = {
  name: 'faultline-block-sources',
  options: { position: true },
  mdxJsxFlowElement: describeBlock,
  mdxJsxTextElement: describeBlock,
  code(node, context) {
    const value = encodeURIComponent(JSON.stringify(toFence(node)));
    if (isTaken(node, context)) return context.removeNode(node);
    return {
      type: 'mdxJsxFlowElement',
      name: 'Fence',
      attributes: [{ type: 'mdxJsxAttribute', name: 'fence', value }],
      children: [],
    };
  },
};
