/** parse5 reads the markup; this builds our nodes from its tree. */
import {
  defaultTreeAdapter,
  parse,
  parseFragment,
  type DefaultTreeAdapterTypes as Parsed,
  type html,
} from 'parse5';
import { tell, watchers } from '../tree/changes.ts';
import { createDoctype, createElement } from '../tree/create.ts';
import { insert, link } from '../tree/mutate.ts';
import {
  COMMENT,
  DataNode,
  DocumentNode,
  FragmentNode,
  HTML,
  isElement,
  type ElementNode,
  type TreeNode,
} from '../tree/nodes.ts';

/** Scripts that came from markup, which never run. */
export const parsedScripts = new WeakSet<ElementNode>();

function build(parsed: Parsed.ChildNode, document: DocumentNode): TreeNode {
  if ('value' in parsed) return new DataNode(document, parsed.value);
  if ('data' in parsed) return new DataNode(document, parsed.data, COMMENT);
  if (!('tagName' in parsed)) return createDoctype(document, parsed.name);
  const element = createElement(document, parsed.tagName, parsed.namespaceURI);
  for (const { prefix, name, value } of parsed.attrs)
    element.attributes.set(prefix ? `${prefix}:${name}` : name, value);
  if (element.tag === 'script') parsedScripts.add(element);
  tell(watchers.created, element);
  fill(element.content ?? element, 'content' in parsed ? parsed.content : parsed);
  return element;
}

function fill<T extends TreeNode>(parent: T, { childNodes }: Parsed.ParentNode): T {
  for (const child of childNodes) link(parent, build(child, parent.document));
  return parent;
}

/** The nodes that `markup` makes inside `context`. */
export function parseInside(context: TreeNode, markup: string): FragmentNode {
  const element = isElement(context) ? context : undefined;
  const fragment = new FragmentNode((element?.content ?? context).document);
  if (markup === '') return fragment;
  const namespace = (element?.namespace ?? HTML) as html.NS;
  const standIn = defaultTreeAdapter.createElement(element?.localName ?? 'body', namespace, []);
  return fill(fragment, parseFragment(standIn, markup, {}));
}

export function parseDocument(markup: string, document = new DocumentNode()): DocumentNode {
  for (const child of parse(markup).childNodes) insert(document, build(child, document));
  return document;
}
