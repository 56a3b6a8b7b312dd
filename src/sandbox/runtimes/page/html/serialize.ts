import { words } from '../binding/define.ts';
import {
  COMMENT,
  DOCTYPE,
  isData,
  isElement,
  tagOf,
  type ElementNode,
  type TreeNode,
} from '../tree/nodes.ts';

const VOID = new Set(words('area base br col embed hr img input link meta source track wbr'));
const RAW_TEXT = new Set(words('style script xmp iframe noembed noframes plaintext noscript'));
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\xa0': '&nbsp;',
};

const toEntity = (character: string): string => ENTITIES[character] as string;
const nameOf = (element: ElementNode): string => element.tag || element.name;

export function startTag(element: ElementNode): string {
  if (element.isStyleUnwritten) element.isStyleUnwritten = false;
  let markup = `<${nameOf(element)}`;
  for (const [name, value] of element.attributes)
    markup += ` ${name}="${value.replace(/[&<>"\xa0]/g, toEntity)}"`;
  return `${markup}>`;
}

export const endTag = (element: ElementNode): string =>
  VOID.has(element.tag) ? '' : `</${nameOf(element)}>`;

export function outerHtml(node: TreeNode): string {
  if (isElement(node)) return startTag(node) + innerHtml(node) + endTag(node);
  if (!isData(node)) return node.type === DOCTYPE ? `<!DOCTYPE ${node.name}>` : innerHtml(node);
  if (node.type === COMMENT) return `<!--${node.data}-->`;
  return RAW_TEXT.has(tagOf(node.parent)) ? node.data : node.data.replace(/[&<>\xa0]/g, toEntity);
}

export function innerHtml(node: TreeNode): string {
  if (VOID.has(tagOf(node))) return '';
  let markup = '';
  const parent = (isElement(node) && node.content) || node;
  for (let child = parent.first; child; child = child.next) markup += outerHtml(child);
  return markup;
}
