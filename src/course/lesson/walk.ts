import type { Program } from 'estree';
import GithubSlugger from 'github-slugger';
import type { Nodes, Root } from 'mdast';
import { blockParents, blockSchemas, isBlockName } from '../schemas/blocks.ts';
import { didYouMean, listOf } from '../wording.ts';
import { readBlock, type Reading } from './blocks.ts';
import { isJavaScriptFence, RUNNING_BLOCKS } from './fences.ts';
import { literalOf, NotLiteralError } from './literal.ts';
import { isElement, lineOf, plainText, type Element } from './tree.ts';

/** Collects a lesson's blocks, links and headings into `reading.lesson`. */
export function walkLesson(tree: Root, reading: Reading): void {
  const { lesson, report, body } = reading;
  const slugger = new GithubSlugger();
  const ownCode = tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value : [])).join('\n');
  const ownNames = new Set(ownCode.match(/\b[A-Z]\w*/g));

  function visitElement(element: Element, parent: Nodes): void {
    const name = element.name ?? '';
    if (!/^[A-Z]/.test(name) || ownNames.has(name)) {
      for (const attribute of element.attributes) {
        if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string') continue;
        if (attribute.name === 'id') lesson.anchors.push(attribute.value);
        if (attribute.name === 'href' && name !== 'use') addLink(attribute.value, element);
      }
    } else if (!isBlockName(name)) {
      const names = Object.keys(blockSchemas);
      report(element, `There is no block <${name}>.`, `${didYouMean(name, names)}Use ${listOf(names)}.`);
    } else if (blockParents[name] && !(isElement(parent) && parent.name === blockParents[name])) {
      report(element, `<${name}> is out of place.`, `Put it directly inside <${blockParents[name]}>.`);
    } else {
      readBlock(name, element, reading);
    }
  }

  function addLink(target: string, node: Nodes, kind: 'link' | 'image' = 'link'): void {
    lesson.references.push({ kind, target, line: lineOf(node) });
  }

  function visit(node: Nodes, parent: Nodes): void {
    if (isElement(node)) visitElement(node, parent);
    else if (node.type === 'heading') lesson.anchors.push(slugger.slug(plainText(node)));
    else if (node.type === 'link' || node.type === 'definition') addLink(node.url, node);
    else if (node.type === 'image') addLink(node.url, node, 'image');
    else if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      const isAsideOption = body.split('\n')[lineOf(node) - 1]?.trimStart().startsWith(':::');
      // Two packages declare these nodes, and only the one that parsed them mentions `estree`.
      const { estree } = (node.data ?? {}) as { estree?: Program };
      if (!ownCode && !isAsideOption && !isLiteral(estree)) {
        const fix = 'Put it in backticks, or write \\{ for a plain brace.';
        report(node, `MDX would run {${node.value}} as code while it builds the page.`, fix);
      }
    } else if (
      isJavaScriptFence(node) &&
      !(isElement(parent) && RUNNING_BLOCKS.includes(parent.name ?? ''))
    ) {
      const fix = 'Put it inside <Example>, or mark it as ```js fragment if it is not a whole program.';
      report(node, 'This JavaScript is in no block that runs it.', fix);
    }
    if (!('children' in node)) return;
    for (const child of node.children) visit(child, node.type === 'paragraph' ? parent : node);
  }

  visit(tree, tree);
}

function isLiteral(program: Parameters<typeof literalOf>[0]): boolean {
  try {
    const value = literalOf(program);
    return typeof value !== 'object';
  } catch (error) {
    if (error instanceof NotLiteralError) return false;
    throw error;
  }
}
