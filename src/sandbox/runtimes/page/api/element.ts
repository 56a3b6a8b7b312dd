import { defineInterface, words } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { computedValue, isRendered } from '../css/cascade.ts';
import { selectorTest } from '../css/match.ts';
import { parseInside } from '../html/parse.ts';
import { outerHtml } from '../html/serialize.ts';
import { insert, replace } from '../tree/mutate.ts';
import { DataNode, DOCUMENT, ShadowNode, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { isCustomName } from '../tree/tags.ts';
import { closest, findElement } from '../tree/walk.ts';
import { ATTRIBUTE_MEMBERS } from './attributes.ts';
import { LAYOUT_MEMBERS } from './geometry.ts';
import { CHILD_MEMBERS, MARKUP_MEMBERS, PARENT_MEMBERS, SEARCH_MEMBERS } from './mixins.ts';
import { reflect } from './reflect.ts';
import { tokenListMember } from './token-list.ts';

const ARIA = `Atomic Busy Checked Current Description Disabled Expanded HasPopup Hidden Invalid Label Level Live Modal Pressed
  ReadOnly Required Selected Sort ValueMax ValueMin ValueNow ValueText`;
const SHADOW_HOSTS = /^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

function placeAt(element: ElementNode, position: string): [parent: TreeNode | null, next: TreeNode | null] {
  const where = position.toLowerCase();
  if (where === 'beforebegin') return [element.parent, element];
  if (where === 'afterbegin') return [element, element.first];
  if (where === 'beforeend') return [element, null];
  if (where === 'afterend') return [element.parent, element.next];
  return fail(
    'SyntaxError',
    `The value provided ('${position}') is not one of 'beforeBegin', 'afterBegin', 'beforeEnd', or 'afterEnd'.`,
  );
}

function insertAdjacent(element: ElementNode, position: string, node: TreeNode): TreeNode | null {
  const [parent, next] = placeAt(element, position);
  return parent && insert(parent, node, next);
}

function insertAdjacentHtml(element: ElementNode, position: string, markup: string): void {
  const [parent, next] = placeAt(element, position);
  if (!parent || parent.type === DOCUMENT) fail('NoModificationAllowedError', 'The element has no parent.');
  insert(parent, parseInside(parent, markup), next);
}

function setOuterHtml(element: ElementNode, markup: string): void {
  const { parent } = element;
  if (!parent) return;
  if (parent.type === DOCUMENT)
    fail('NoModificationAllowedError', "This element's parent is a Document, which may not be modified.");
  replace(parent, parseInside(parent, markup), element);
}

function attachShadow(element: ElementNode, init?: { mode?: string }): ShadowNode {
  const mode = init?.mode;
  const unreadable = "Failed to read the 'mode' property from 'ShadowRootInit': ";
  if (mode === undefined) fail('TypeError', `${unreadable}Required member is undefined.`);
  if (mode !== 'open' && mode !== 'closed')
    fail(
      'TypeError',
      `${unreadable}The provided value '${mode}' is not a valid enum value of type ShadowRootMode.`,
    );
  if (!SHADOW_HOSTS.test(element.tag) && !isCustomName(element.tag))
    fail('NotSupportedError', 'This element does not support attachShadow');
  if (element.shadow)
    fail('NotSupportedError', 'Shadow root cannot be created on a host which already hosts a shadow tree.');
  return (element.shadow = new ShadowNode(element, mode));
}

function closestMatch(element: ElementNode, selector: string): ElementNode | null {
  const test = selectorTest(selector);
  return closest(element, (each) => test(each, element));
}

export function slotOf(node: TreeNode): ElementNode | null {
  const shadow = node.parent?.shadow;
  const name = (node as Partial<ElementNode>).attributes?.get('slot') ?? '';
  return shadow
    ? findElement(shadow, (each) => each.tag === 'slot' && (each.get('name') ?? '') === name)
    : null;
}

defineInterface<ElementNode>(
  'Element',
  { parent: 'Node' },
  {
    ...ATTRIBUTE_MEMBERS,
    ...CHILD_MEMBERS,
    ...PARENT_MEMBERS,
    ...SEARCH_MEMBERS,
    ...MARKUP_MEMBERS,
    ...LAYOUT_MEMBERS,
    ...reflect(
      `id className slot role:null ${words(ARIA)
        .map((name) => `aria${name}:null`)
        .join(' ')}`,
    ),
    tagName: (element) => element.name,
    localName: (element) => element.localName,
    namespaceURI: (element) => element.namespace,
    prefix: () => null,
    classList: tokenListMember('class'),
    outerHTML: { type: 'text', get: outerHtml, set: setOuterHtml },
    shadowRoot: ({ shadow }) => (shadow?.mode === 'open' ? shadow : null),
    assignedSlot: slotOf,
    attachShadow: ['any', attachShadow],
    matches: ['string', (element, selector: string) => Boolean(selectorTest(selector)(element, element))],
    closest: ['string', closestMatch],
    insertAdjacentElement: ['string Element', insertAdjacent],
    insertAdjacentHTML: ['string string', insertAdjacentHtml],
    insertAdjacentText: [
      'string string',
      (element, position: string, text: string) =>
        void insertAdjacent(element, position, new DataNode(element.document, text)),
    ],
    checkVisibility: [
      '',
      (element, options?: { visibilityProperty?: boolean }) =>
        isRendered(element) &&
        (!options?.visibilityProperty || computedValue(element, 'visibility') === 'visible'),
    ],
  },
);
