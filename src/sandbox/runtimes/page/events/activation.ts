/** What a click does when no listener prevents it. */
import {
  buttonType,
  formOf,
  inputType,
  isDisabled,
  isField,
  isSubmitButton,
  isToggle,
  labelledControl,
  radioGroup,
} from '../forms/controls.ts';
import { requestSubmit, reset } from '../forms/submit.ts';
import { isChecked, setChecked } from '../forms/value.ts';
import { setFlag } from '../tree/mutate.ts';
import { tagOf, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { contains, elementById, rootOf } from '../tree/walk.ts';
import { navigate } from '../window/navigation.ts';
import { setPopover } from './dialog.ts';
import { fire, stack } from './fire.ts';
import { focus } from './focus.ts';

const clicking = new Set<ElementNode>();

export function click(element: ElementNode, isTrusted = false): void {
  if (isDisabled(element) || clicking.has(element)) return;
  clicking.add(element);
  const init = { bubbles: true, cancelable: true, composed: true, view: globalThis, pointerId: -1 };
  fire(element, 'click', init, 'PointerEvent', isTrusted);
  clicking.delete(element);
}

export const respondsToClick = (element: ElementNode): boolean =>
  isField(element) ||
  /^(button|label|summary)$/.test(element.tag) ||
  (element.tag === 'a' && element.has('href'));

/** A box changes before the listeners run, and changes back if one cancels. */
function toggle(input: ElementNode): (isCancelled: boolean) => void {
  const isRadio = inputType(input) === 'radio';
  const { isIndeterminate } = input;
  const wasChecked = isChecked(input);
  const previous = isRadio ? radioGroup(input).find(isChecked) : undefined;
  setChecked(input, isRadio || !wasChecked);
  input.isIndeterminate = false;
  return (isCancelled) => {
    if (isCancelled) {
      Object.assign(input, { checked: wasChecked, isIndeterminate });
      if (previous) setChecked(previous, true);
    } else if (input.isConnected && !(isRadio && wasChecked)) {
      fire(input, 'input', { bubbles: true, composed: true });
      fire(input, 'change', { bubbles: true });
    }
  };
}

function invokePopover(button: ElementNode): void {
  const popover = elementById(rootOf(button), button.get('popovertarget') ?? '');
  const action = button.get('popovertargetaction');
  if (popover?.has('popover'))
    setPopover(popover, action === 'show' || (action !== 'hide' && !popover.isPoppedOver));
}

function activate(element: ElementNode, target: TreeNode): void {
  const { tag, parent } = element;
  if (tag === 'a') {
    if (!element.has('download')) navigate(element.get('href') ?? '', 'The link was followed');
  } else if (tag === 'summary') {
    if (tagOf(parent) === 'details')
      setFlag(parent as ElementNode, 'open', !(parent as ElementNode).has('open'));
  } else if (tag === 'label') {
    const control = labelledControl(element);
    if (!control || contains(control, target)) return;
    if (stack.isEmpty) focus(control);
    click(control, stack.isEmpty);
  } else {
    const form = isDisabled(element) ? null : formOf(element);
    if (form && isSubmitButton(element)) requestSubmit(form, element);
    else if (form && buttonType(element) === 'reset') reset(form);
    else invokePopover(element);
  }
}

/** Returns what is left to do after the listeners. */
export function beginActivation(element: ElementNode, target: TreeNode): (isCancelled: boolean) => void {
  if (isToggle(element)) return toggle(element);
  return (isCancelled) => void (isCancelled || activate(element, target));
}
