import { Backing } from '../binding/backing.ts';
import { addMembers, defineInterface, words } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { eventClasses, stateOf } from '../events/classes.ts';
import { parseDocument, parseInside } from '../html/parse.ts';
import { outerHtml } from '../html/serialize.ts';
import { clone, createElement } from '../tree/create.ts';
import { adopt, insert, replace, replaceAll, setText } from '../tree/mutate.ts';
import {
  COMMENT,
  DataNode,
  DOCTYPE,
  FragmentNode,
  DocumentNode,
  type ElementNode,
  type TreeNode,
} from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { documentPart, elementById, elementFrom, findElement, findElements, textOf } from '../tree/walk.ts';
import { readCookies, writeCookie } from '../window/cookies.ts';
import { currentEntry } from '../window/navigation.ts';
import { AttributeNode, checkAttributeName } from './attributes.ts';
import { listMember, liveList } from './collections.ts';
import { upgrade } from './custom-elements.ts';
import { PARENT_MEMBERS, SEARCH_MEMBERS } from './mixins.ts';
import { Range } from './range.ts';
import { selection } from './selection.ts';
import { focusedIn } from './small-nodes.ts';
import { Walker } from './tree-walker.ts';

const ELEMENT_NAME = /^(?:[a-zA-Z][^\0\t\n\f\r />]*|[:_\x80-\uffff][\w.:\x80-\uffff-]*)$/;

function create(document: DocumentNode, name: string, namespace?: string | null): ElementNode {
  if (!ELEMENT_NAME.test(name))
    fail('InvalidCharacterError', `The tag name provided ('${name}') is not a valid name.`);
  const element = createElement(document, namespace === undefined ? name.toLowerCase() : name, namespace);
  upgrade(element, true);
  return element;
}

function createEvent(_: DocumentNode, name: string): Event {
  const wanted = name.toLowerCase().replace(/^html|s$/g, '');
  const kind = Object.entries(eventClasses).find(([key]) => key.toLowerCase() === wanted)?.[1];
  if (!kind) fail('NotSupportedError', `The provided event type ('${name}') is invalid.`);
  const event = new kind('');
  stateOf(event).isBlank = true;
  return event;
}

const titleOf = (document: TreeNode): ElementNode | null =>
  findElement(document, ({ tag }) => tag === 'title');

function setTitle(document: DocumentNode, text: string): void {
  const head = documentPart(document, 'head');
  const title = titleOf(document) ?? (head && insert(head, createElement(document, 'title')));
  if (title) setText(title, text);
}

function setBody(document: DocumentNode, body: ElementNode | null): void {
  if (!body)
    fail(
      'HierarchyRequestError',
      'The 1st argument provided is either null, or an invalid HTMLElement object.',
    );
  const [root, old] = [elementFrom(document.first, 'next'), documentPart(document, 'body')];
  if (root && old) replace(root, body, old);
  else if (root) insert(root, body);
}

/** All that has been written to each document that is open. */
const written = new WeakMap<DocumentNode, string>();

function rewrite(document: DocumentNode, markup: string): DocumentNode {
  written.set(document, markup);
  replaceAll(document, null);
  return parseDocument(markup, document);
}

function write(document: DocumentNode, ...markup: unknown[]): void {
  if (written.has(document)) return void rewrite(document, written.get(document) + markup.join(''));
  const body = documentPart(document, 'body');
  if (body) insert(body, parseInside(body, markup.join('')));
}

const all = (key: string, matches: (element: ElementNode) => boolean): ((root: TreeNode) => unknown) =>
  listMember(key, (root) => findElements(root, matches));
const ifShown = (value: () => unknown) => (document: DocumentNode) =>
  document === pageDocument() ? value() : null;

defineInterface<DocumentNode>(
  'Document',
  { parent: 'Node', construct: ['', () => new DocumentNode()] },
  {
    ...PARENT_MEMBERS,
    ...SEARCH_MEMBERS,
    documentElement: (document) => elementFrom(document.first, 'next'),
    doctype: ({ first }) => (first?.type === DOCTYPE ? first : null),
    head: (document) => documentPart(document, 'head'),
    body: { type: 'HTMLElement|null', get: (document) => documentPart(document, 'body'), set: setBody },
    title: {
      get: (document) => words(textOf(titleOf(document) ?? new FragmentNode(document))).join(' '),
      set: setTitle,
    },
    cookie: { get: readCookies, set: (_, text: string) => writeCookie(text) },
    activeElement: (document) => focusedIn(document) ?? documentPart(document, 'body'),
    readyState: (document) => document.readyState,
    defaultView: ifShown(() => globalThis),
    location: ifShown(() => globalThis.location),
    URL: () => currentEntry().url,
    documentURI: () => currentEntry().url,
    referrer: () => '',
    characterSet: () => 'UTF-8',
    contentType: () => 'text/html',
    compatMode: () => 'CSS1Compat',
    visibilityState: () => 'visible',
    hidden: () => false,
    currentScript: () => null,
    implementation: (document) => document.part('implementation', () => new Backing('DOMImplementation')),
    forms: all('forms', ({ tag }) => tag === 'form'),
    images: all('images', ({ tag }) => tag === 'img'),
    scripts: all('scripts', ({ tag }) => tag === 'script'),
    links: all('links', (each) => each.tag === 'a' && each.has('href')),
    getElementById: ['string', elementById],
    getElementsByName: [
      'string',
      (root, name: string) =>
        liveList(() => findElements(root, (each) => each.get('name') === name), 'NodeList'),
    ],
    createElement: ['string', (document, name: string) => create(document, name)],
    createElementNS: [
      'string|null string',
      (document, namespace: string | null, name: string) => create(document, name, namespace),
    ],
    createTextNode: ['string', (document, data: string) => new DataNode(document, data)],
    createComment: ['string', (document, data: string) => new DataNode(document, data, COMMENT)],
    createDocumentFragment: ['', (document) => new FragmentNode(document)],
    createAttribute: [
      'string',
      (document, name: string) => new AttributeNode(document, checkAttributeName(name).toLowerCase()),
    ],
    createEvent: ['string', createEvent],
    createRange: ['', (document) => new Range([document, 0])],
    createTreeWalker: [
      'Node index?',
      (_, root: TreeNode, mask?: number, filter?: null) => new Walker('TreeWalker', root, mask, filter),
    ],
    createNodeIterator: [
      'Node index?',
      (_, root: TreeNode, mask?: number, filter?: null) => new Walker('NodeIterator', root, mask, filter),
    ],
    importNode: [
      'Node boolean?',
      (document, node: TreeNode, isDeep?: boolean) => clone(node, isDeep ?? false, document),
    ],
    adoptNode: ['Node', (document, node: TreeNode) => (adopt(node, document), node)],
    getSelection: ['', () => selection],
    hasFocus: ['', () => true],
    open: ['', (document) => rewrite(document, '')],
    write: ['', write],
    writeln: ['', (document, ...markup: unknown[]) => write(document, ...markup, '\n')],
    close: ['', (document) => void written.delete(document)],
  },
);
defineInterface('HTMLDocument', { parent: 'Document' });

function createHtmlDocument(_: Backing, title?: string): DocumentNode {
  const document = parseDocument('<!doctype html>');
  if (title !== undefined) setTitle(document, title);
  return document;
}

function parseFromString(_: Backing, markup: string, type: string): DocumentNode {
  if (type === 'text/html') return parseDocument(markup);
  if (/[/+]xml$/.test(type)) fail('NotSupportedError', 'The sandbox parses HTML only, not XML.');
  return fail('TypeError', `The provided value '${type}' is not a valid enum value of type SupportedType.`);
}

defineInterface('DOMImplementation', {}, { createHTMLDocument: ['string?', createHtmlDocument] });
defineInterface(
  'DOMParser',
  { construct: ['', () => new Backing('DOMParser')] },
  { parseFromString: ['string string', parseFromString] },
);
defineInterface('XMLSerializer', { construct: ['', () => new Backing('XMLSerializer')] });
addMembers('XMLSerializer', { serializeToString: ['Node', (_, node: TreeNode) => outerHtml(node)] });
