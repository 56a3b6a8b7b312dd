/** `innerText`: the text as it would be drawn. */
import { computedValue, isRendered } from '../css/cascade.ts';
import { createElement } from '../tree/create.ts';
import { link } from '../tree/mutate.ts';
import { DataNode, FragmentNode, isElement, TEXT, type ElementNode } from '../tree/nodes.ts';
import { childrenOf, elementFrom, textOf } from '../tree/walk.ts';

// Stand-ins, until all the text is known: a space that may collapse, and the edges of blocks and paragraphs.
const SPACE = '\ue000';
const BLOCK = '\ue001';
const PARAGRAPH = '\ue002';

function ownText(element: ElementNode, text: string): string {
  if (computedValue(element, 'visibility') !== 'visible') return '';
  const transform = computedValue(element, 'text-transform');
  const shown =
    transform === 'uppercase' ? text.toUpperCase() : transform === 'lowercase' ? text.toLowerCase() : text;
  return computedValue(element, 'white-space').startsWith('pre')
    ? shown
    : shown.replace(/[ \t\r\n]+/g, SPACE);
}

function contents(element: ElementNode): string {
  const pieces = childrenOf(element).map((child) => {
    if (!isElement(child)) return child.type === TEXT ? ownText(element, textOf(child)) : '';
    const display = computedValue(child, 'display');
    if (display === 'none' || child.tag === 'textarea') return '';
    if (child.tag === 'br') return '\n';
    if (display === 'table-cell') return contents(child) + (elementFrom(child.next, 'next') ? '\t' : '');
    const edge = child.tag === 'p' ? PARAGRAPH : /^(inline|contents)/.test(display) ? '' : BLOCK;
    return edge + contents(child) + edge;
  });
  return pieces.join('');
}

export function innerText(element: ElementNode): string {
  if (!isRendered(element)) return textOf(element);
  return contents(element)
    .replace(/^[\ue000-\ue002]+|[\ue000-\ue002]+$/g, '')
    .replace(/\ue000*([\n\t])\ue000*/g, '$1')
    .replace(/[\ue000-\ue002]+/g, (gap) =>
      gap.includes(PARAGRAPH) ? '\n\n' : gap.includes(BLOCK) ? '\n' : ' ',
    );
}

/** Text with a `br` for each line break. */
export function linesOf({ document }: ElementNode, text: string): FragmentNode {
  const fragment = new FragmentNode(document);
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (index > 0) link(fragment, createElement(document, 'br'));
    if (line) link(fragment, new DataNode(document, line));
  });
  return fragment;
}
