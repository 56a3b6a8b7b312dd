import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Code } from 'mdast';
import type { MdastNode, MdastPluginDefinition, MdastVisitorContext } from 'satteri';
import type { BlockSource, Fence } from '../site/built-course/block-source.ts';

type Element = Extract<MdastNode, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

const programBlocks = new Set(['Example', 'Predict', 'Order', 'Trace', 'Scenario', 'Sample', 'ErrorType']);

function toFence({ value, lang, meta }: Code): Fence {
  const title = /\btitle=(["'])(.*?)\1/.exec(meta ?? '');
  const flags = (meta ?? '').replace(title?.[0] ?? '', '').split(/\s+/);
  return { code: value, lang: lang ?? 'text', title: title?.[2], flags: flags.filter(Boolean) };
}

function isProgramFence(node: MdastNode, parent: MdastNode | undefined): node is Code {
  if (node.type !== 'code' || parent?.type !== 'mdxJsxFlowElement' || !programBlocks.has(parent.name ?? '')) {
    return false;
  }
  const { lang, flags } = toFence(node);
  return /^(js|javascript|mjs|jsx)$/.test(lang) && !flags.includes('fragment');
}

function describeBlock(node: Readonly<Element>, context: MdastVisitorContext): void {
  if (!/^[A-Z]/.test(node.name ?? '') || !context.fileURL) return;
  const path = relative('lessons', fileURLToPath(context.fileURL));
  const source: BlockSource = {
    lesson: path.replaceAll(sep, '/').replace(/\.mdx$/, ''),
    line: node.position?.start.line ?? 0,
    endLine: node.position?.end.line ?? 0,
    fences: (node.children as MdastNode[]).filter((child) => isProgramFence(child, node)).map(toFence),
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
    if (isProgramFence(node, context.parent(node))) return context.removeNode(node);
    return {
      type: 'mdxJsxFlowElement',
      name: 'Fence',
      attributes: [{ type: 'mdxJsxAttribute', name: 'fence', value }],
      children: [],
    };
  },
};
