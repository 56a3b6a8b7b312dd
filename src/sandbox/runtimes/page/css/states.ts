/** The pseudo-classes that take no argument. One that is not here, such as `:hover`, matches nothing. */
import {
  canBeDisabled,
  inputType,
  isDisabled,
  isEditable,
  isField,
  isSubmitButton,
  isToggle,
  controlsOf,
} from '../forms/controls.ts';
import { isSelected } from '../forms/select.ts';
import { faultsOf, isInvalid, willValidate } from '../forms/validity.ts';
import { isChecked, valueOf } from '../forms/value.ts';
import { DOCUMENT, type ElementNode } from '../tree/nodes.ts';
import { isCustomName } from '../tree/tags.ts';
import { childElements, contains, elementFrom, findElement, textOf } from '../tree/walk.ts';

type State = (element: ElementNode) => unknown;

const isGroup = ({ tag }: ElementNode): boolean => tag === 'form' || tag === 'fieldset';
const hasFocus: State = (element) => element.document.focused === element;
const isLink: State = (element) => (element.tag === 'a' || element.tag === 'area') && element.has('href');
const ofItsType = (element: ElementNode): ElementNode[] =>
  element.parent ? childElements(element.parent).filter(({ name }) => name === element.name) : [element];
const isFirst: State = (element) => !elementFrom(element.previous, 'previous');
const isLast: State = (element) => !elementFrom(element.next, 'next');
const invalid: State = (element) =>
  isGroup(element) ? controlsOf(element).some(isInvalid) : isInvalid(element);
const hasRange: State = (element) =>
  element.tag === 'input' && willValidate(element) && (element.has('min') || element.has('max'));
const isOutOfRange: State = (element) => faultsOf(element).some(([name]) => name.startsWith('range'));

export const STATES: Record<string, State> = {
  root: (element) => element.parent?.type === DOCUMENT,
  empty: (element) => !findElement(element, () => true) && textOf(element) === '',
  'first-child': isFirst,
  'last-child': isLast,
  'only-child': (element) => isFirst(element) && isLast(element),
  'first-of-type': (element) => ofItsType(element)[0] === element,
  'last-of-type': (element) => ofItsType(element).at(-1) === element,
  'only-of-type': (element) => ofItsType(element).length === 1,
  link: isLink,
  'any-link': isLink,
  focus: hasFocus,
  'focus-visible': hasFocus,
  'focus-within': (element) => contains(element, element.document.focused),
  defined: (element) => element.isCustom || !isCustomName(element.tag),
  open: (element) => (element.tag === 'dialog' || element.tag === 'details') && element.has('open'),
  modal: (element) => element.isModal,
  'popover-open': (element) => element.isPoppedOver,
  checked: (element) =>
    element.tag === 'option' ? isSelected(element) : isToggle(element) && isChecked(element),
  indeterminate: (element) =>
    element.tag === 'progress'
      ? !element.has('value')
      : inputType(element) === 'checkbox' && element.isIndeterminate,
  default: (element) =>
    element.has(element.tag === 'option' ? 'selected' : 'checked') || isSubmitButton(element),
  disabled: isDisabled,
  enabled: (element) => canBeDisabled(element) && !isDisabled(element),
  required: (element) => isField(element) && element.has('required'),
  optional: (element) => (isField(element) || element.tag === 'button') && !element.has('required'),
  'read-write': isEditable,
  'read-only': (element) => !isEditable(element),
  'placeholder-shown': (element) => isField(element) && element.has('placeholder') && valueOf(element) === '',
  invalid,
  valid: (element) => (isGroup(element) || willValidate(element)) && !invalid(element),
  'user-invalid': (element) => element.isTouched && isInvalid(element),
  'user-valid': (element) => element.isTouched && willValidate(element) && !isInvalid(element),
  'in-range': (element) => hasRange(element) && !isOutOfRange(element),
  'out-of-range': (element) => hasRange(element) && isOutOfRange(element),
};
