import type { Nodes, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mdxFromMarkdown, type MdxJsxFlowElement, type MdxJsxTextElement } from 'mdast-util-mdx';
import { gfm } from 'micromark-extension-gfm';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Problem } from '../types.ts';
import { smartQuoteNote } from '../wording.ts';

export type Element = MdxJsxFlowElement | MdxJsxTextElement;

export function parseMdx(body: string, file: string, problems: Problem[]): Root | undefined {
  try {
    return fromMarkdown(body, {
      extensions: [mdxjs(), gfm()],
      mdastExtensions: [mdxFromMarkdown(), gfmFromMarkdown()],
    });
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error)) throw error;
    const { reason, line: reported } = error as Error & { reason: string; line?: number };
    const line = reported ?? Number(/\((\d+):\d+/.exec(reason)?.[1] ?? 1);
    problems.push({
      file,
      line,
      message: `This is not valid MDX: ${reason}.${smartQuoteNote(/[=]\s*\S/.exec(body.split('\n')[line - 1] ?? '')?.[0] ?? '')}`,
      fix: 'Close every tag, quote every attribute, and put a < or { that is only text in backticks.',
    });
    return undefined;
  }
}

export const lineOf = (node: Pick<Nodes, 'position'>): number => node.position?.start.line ?? 1;

export const isElement = (node: Nodes): node is Element =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

/** A tag written on one line is parsed as part of a paragraph, so those count as children too. */
export function childBlocks(parent: Element, name: string): Element[] {
  return (parent.children as Nodes[])
    .flatMap((child): Nodes[] => (child.type === 'paragraph' ? child.children : [child]))
    .filter(isElement)
    .filter((child) => child.name === name);
}

export function plainText(node: Nodes): string {
  if ('children' in node) return node.children.map(plainText).join('');
  return 'value' in node ? node.value : '';
}

/** The Markdown between an element's tags. */
export function innerMarkdown(element: Element, body: string): string {
  const start = element.children[0]?.position?.start;
  const end = element.children.at(-1)?.position?.end;
  if (!start || !end) return '';
  const indent = new RegExp(`\n {1,${Math.max(1, start.column - 1)}}`, 'g');
  const markdown = body.slice(start.offset, end.offset);
  return (start.column > 1 ? markdown.replace(indent, '\n') : markdown).trim();
}
