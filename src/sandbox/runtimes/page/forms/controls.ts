/** What kind of control an element is, and which form and labels it has. */
import { words } from '../binding/define.ts';
import { isElement, tagOf, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import {
  childTagged,
  closest,
  closestTagged,
  contains,
  elementById,
  findElement,
  findElements,
  rootOf,
} from '../tree/walk.ts';

const TEXT_TYPES = new Set(words('text search url tel email password'));
export const DATE_TYPES = new Set(words('date month week time datetime-local'));
const TYPES = new Set([
  ...TEXT_TYPES,
  ...DATE_TYPES,
  ...words('hidden number range color checkbox radio file submit image reset button'),
]);
const LISTED = new Set(words('button fieldset input object output select textarea'));

/** Empty for any element but an input. */
export function inputType(element: ElementNode): string {
  if (element.tag !== 'input') return '';
  const type = element.get('type')?.toLowerCase() ?? '';
  return TYPES.has(type) ? type : 'text';
}

/** The type of a button element or of an input. */
export function buttonType(element: ElementNode): string {
  if (element.tag !== 'button') return inputType(element);
  const type = element.get('type')?.toLowerCase();
  return type === 'reset' || type === 'button' ? type : 'submit';
}

export const isField = ({ tag }: ElementNode): boolean =>
  tag === 'input' || tag === 'select' || tag === 'textarea';
const isListed = (element: ElementNode): boolean =>
  LISTED.has(element.tag) || element.isFormAssociated === true;
export const isToggle = (element: ElementNode): boolean => ['checkbox', 'radio'].includes(inputType(element));
export const isSubmitButton = (element: ElementNode): boolean =>
  ['submit', 'image'].includes(buttonType(element));
export const holdsText = (element: ElementNode): boolean =>
  element.tag === 'textarea' || TEXT_TYPES.has(inputType(element));
export const isTypedIn = (element: ElementNode): boolean =>
  holdsText(element) || inputType(element) === 'number' || DATE_TYPES.has(inputType(element));
export const canBeDisabled = (element: ElementNode): boolean =>
  isField(element) || ['button', 'fieldset', 'option', 'optgroup'].includes(element.tag);

export function isDisabled(element: ElementNode): boolean {
  if (!canBeDisabled(element)) return false;
  if (element.has('disabled')) return true;
  const { tag, parent } = element;
  if (tag.startsWith('opt')) return tagOf(parent) === 'optgroup' && (parent as ElementNode).has('disabled');
  const disables = (group: ElementNode): boolean => {
    if (group.tag !== 'fieldset' || !group.has('disabled')) return false;
    const legend = childTagged(group, 'legend');
    return !legend || !contains(legend, element);
  };
  return closest(parent, disables) !== null;
}

export function isContentEditable(element: ElementNode): boolean {
  const host = closest(element, (each) => each.has('contenteditable'));
  return host !== null && host.get('contenteditable') !== 'false';
}

export const isEditable = (element: ElementNode): boolean =>
  isTypedIn(element) ? !element.has('readonly') && !isDisabled(element) : isContentEditable(element);

export function formOf(control: ElementNode): ElementNode | null {
  const id = control.get('form');
  if (id === undefined || !control.isConnected) return closestTagged(control.parent, 'form');
  const form = elementById(rootOf(control), id);
  return form?.tag === 'form' ? form : null;
}

/** Of a form or a fieldset. */
export function controlsOf(group: ElementNode): ElementNode[] {
  if (group.tag !== 'form') return findElements(group, isListed);
  return findElements(
    group.has('id') ? rootOf(group) : group,
    (each) => isListed(each) && formOf(each) === group,
  );
}

export function radioGroup(radio: ElementNode): ElementNode[] {
  const name = radio.get('name');
  if (!name || !radio.parent) return [radio];
  const form = formOf(radio);
  return findElements(
    rootOf(radio),
    (each) => each.get('name') === name && inputType(each) === 'radio' && formOf(each) === form,
  );
}

const isLabelable = (node: TreeNode | null): node is ElementNode =>
  isElement(node) &&
  /^(button|input|meter|output|progress|select|textarea)$/.test(node.tag) &&
  inputType(node) !== 'hidden';

export function labelledControl(label: ElementNode): ElementNode | null {
  const id = label.get('for');
  const control = id === undefined ? findElement(label, isLabelable) : elementById(rootOf(label), id);
  return isLabelable(control) ? control : null;
}

export const labelsOf = (control: ElementNode): ElementNode[] =>
  findElements(
    rootOf(control),
    (each) =>
      each.tag === 'label' &&
      (each.has('for') ? each.get('for') === control.get('id') : contains(each, control)) &&
      labelledControl(each) === control,
  );
