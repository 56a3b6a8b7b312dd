/** Attributes are kept by their qualified names; their namespaces are not. */
import { defineInterface, membersNamed, type Members } from '../binding/define.ts';
import { makeIterable, withItems } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { setAttribute, setFlag } from '../tree/mutate.ts';
import { ATTRIBUTE, TreeNode, type DocumentNode, type ElementNode } from '../tree/nodes.ts';
import { List, LIST_MEMBERS } from './collections.ts';
import './node.ts';

export class AttributeNode extends TreeNode {
  element: ElementNode | undefined;
  /** For while it is on no element. */
  ownValue = '';

  constructor(document: DocumentNode, name: string) {
    super('Attr', ATTRIBUTE, name, document);
  }

  get value(): string {
    return this.element?.get(this.name) ?? this.ownValue;
  }
}

const keyOf = (element: ElementNode, name: string): string => (element.tag ? name.toLowerCase() : name);
const keyOfLocal = (element: ElementNode, name: string): string =>
  [...element.attributes.keys()].find((key) => key.endsWith(`:${name}`)) ?? name;

export function checkAttributeName(name: string): string {
  if (!/^[^\t\n\f\r \0/>=]+$/.test(name))
    fail('InvalidCharacterError', `'${name}' is not a valid attribute name.`);
  return name;
}

function nodeOf(element: ElementNode, name: string): AttributeNode | null {
  const ownValue = element.get(name);
  if (ownValue === undefined) return null;
  return Object.assign(
    element.part(`@${name}`, () => new AttributeNode(element.document, name)),
    { element, ownValue },
  );
}

function setNode(element: ElementNode, node: AttributeNode): null {
  setAttribute(element, node.name, node.value);
  node.element = element;
  return null;
}

function toggleAttribute(element: ElementNode, name: string, force?: boolean): boolean {
  const key = keyOf(element, checkAttributeName(name));
  const isOn = force ?? !element.has(key);
  if (isOn !== element.has(key)) setFlag(element, key, isOn);
  return isOn;
}

const namedIn = (map: List<AttributeNode>, name: string): AttributeNode | undefined =>
  map.items().find((node) => node.name === name);

defineInterface<AttributeNode>(
  'Attr',
  { parent: 'Node' },
  {
    name: (node) => node.name,
    localName: (node) => node.name.replace(/.*:/, ''),
    namespaceURI: () => null,
    specified: () => true,
    ownerElement: ({ element, name }) => (element?.has(name) ? element : null),
    ...membersNamed<AttributeNode>('value nodeValue textContent', () => ({
      get: (node) => node.value,
      set(node, value: string) {
        node.ownValue = value;
        if (node.element) setAttribute(node.element, node.name, value);
      },
    })),
  },
);
defineInterface<List<AttributeNode>>(
  'NamedNodeMap',
  {
    wrap: (object, map: List<AttributeNode>) =>
      withItems(object, map.items, (key) => (key in object ? undefined : namedIn(map, key))),
  },
  { ...LIST_MEMBERS, getNamedItem: ['string', (map, name: string) => namedIn(map, name) ?? null] },
);
makeIterable('NamedNodeMap');

export const ATTRIBUTE_MEMBERS: Members<ElementNode> = {
  attributes: (element) =>
    element.part(
      'attributes',
      () =>
        new List('NamedNodeMap', () => [...element.attributes.keys()].map((name) => nodeOf(element, name))),
    ),
  getAttribute: ['string', (element, name: string) => element.attributes.get(keyOf(element, name)) ?? null],
  hasAttribute: ['string', (element, name: string) => element.attributes.has(keyOf(element, name))],
  setAttribute: [
    'string string',
    (element, name: string, value: string) =>
      setAttribute(element, keyOf(element, checkAttributeName(name)), value),
  ],
  removeAttribute: [
    'string',
    (element, name: string) => setAttribute(element, keyOf(element, name), undefined),
  ],
  toggleAttribute: ['string boolean?', toggleAttribute],
  getAttributeNames: ['', (element) => [...element.attributes.keys()]],
  hasAttributes: ['', (element) => element.attributes.size > 0],
  getAttributeNode: ['string', (element, name: string) => nodeOf(element, keyOf(element, name))],
  setAttributeNode: ['Attr', setNode],
  removeAttributeNode: [
    'Attr',
    (element, node: AttributeNode) => (setAttribute(element, node.name, undefined), node),
  ],
  getAttributeNS: [
    'any string',
    (element, _: unknown, name: string) => element.get(keyOfLocal(element, name)) ?? null,
  ],
  hasAttributeNS: [
    'any string',
    (element, _: unknown, name: string) => element.has(keyOfLocal(element, name)),
  ],
  setAttributeNS: [
    'any string string',
    (element, _: unknown, name: string, value: string) =>
      setAttribute(element, checkAttributeName(name), value),
  ],
  removeAttributeNS: [
    'any string',
    (element, _: unknown, name: string) => setAttribute(element, keyOfLocal(element, name), undefined),
  ],
};
