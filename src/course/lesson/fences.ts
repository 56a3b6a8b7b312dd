/** Which fences of a block run. Both readers of a lesson, the checker's and the site's, ask here. */
import type { Code } from 'mdast';
import { candidatesFor, type Language } from '../../sandbox/languages/file-names.ts';
import { findImports } from '../imports.ts';

/** As much of a node as the two readers' trees have in common. */
export interface BlockNode {
  type: string;
  name?: string | null;
  attributes?: unknown;
  children?: BlockNode[];
}

export const RUNNING_BLOCKS = ['Example', 'Predict', 'Order', 'Trace', 'Scenario', 'Sample', 'ErrorType'];

export const hasFlag = (fence: Code, flag: string): boolean =>
  (fence.meta ?? '')
    .replace(/"[^"]*"/g, '')
    .split(/\s+/)
    .includes(flag);

export const fenceTitle = (fence: Code): string | undefined =>
  /\btitle=(["'])(.*?)\1/.exec(fence.meta ?? '')?.[2];

const isWhole = (node: BlockNode, language: RegExp): node is Code =>
  node.type === 'code' && language.test((node as Code).lang ?? '') && !hasFlag(node as Code, 'fragment');

export const isJavaScriptFence = (node: BlockNode): boolean => isWhole(node, /^(m?jsx?|javascript)$/i);
const isTypedFence = (node: BlockNode): boolean => isWhole(node, /^(tsx?|typescript)$/i);

export function fenceLanguage({ lang, value }: Code): Language {
  const name = lang?.toLowerCase();
  if (name === 'ts' || name === 'typescript') return 'ts';
  return name === 'tsx' || (name === 'jsx' && /<[\w/>]/.test(value)) ? name : 'js';
}

function runtimeOf(block?: BlockNode): unknown {
  const attributes: { name?: string; value?: unknown }[] = Array.isArray(block?.attributes)
    ? block.attributes
    : [];
  return attributes.find(({ name }) => name === 'runtime')?.value;
}

const imports = (importer: Code, module: Code): boolean =>
  findImports(importer.value).some(({ specifier }) =>
    candidatesFor(specifier.replace(/^\.\//, '')).includes(fenceTitle(module) ?? ''),
  );

/**
 * The fences that hold a block's code. Beside JavaScript, TypeScript is only shown, unless the block names a runtime
 * or an import joins the two. `parent` matters for a `Scenario`.
 */
export function programFences(block: BlockNode, parent?: BlockNode): Code[] {
  const fences = (block.children ?? []).filter(
    (node) => isJavaScriptFence(node) || isTypedFence(node),
  ) as Code[];
  const plain = fences.filter(isJavaScriptFence);
  if (block.name === 'Sample') return plain;
  if (block.name === 'Scenario') return parent && programFences(parent).some(isTypedFence) ? fences : plain;
  if (plain.length === 0 || runtimeOf(block)) return fences;
  const isJoined = (typed: Code): boolean =>
    fences.some((other) => imports(other, typed) || (typed === fences[0] && imports(typed, other)));
  return fences.filter((fence) => plain.includes(fence) || isJoined(fence));
}

/** The `html` fences of a block that has a page. Anywhere else they are only shown. */
export function pageFences(block: BlockNode, parent?: BlockNode): Code[] {
  const related = [block, ...(block.name === 'Scenario' ? [parent] : (block.children ?? []))];
  if (!related.some((each) => runtimeOf(each) === 'page')) return [];
  return (block.children ?? []).filter((node) => isWhole(node, /^html$/i));
}
