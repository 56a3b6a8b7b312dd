/** Dialogs, popovers and `details`: the elements that open and close. */
import { fail } from '../binding/failure.ts';
import { watchers } from '../tree/changes.ts';
import { setFlag } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { findElements, rootOf } from '../tree/walk.ts';
import { fire, queueBrowserTask } from './fire.ts';
import { focus, isFocusable } from './focus.ts';

const focusedBefore = new WeakMap<ElementNode, ElementNode | null>();
const toggling = new Set<ElementNode>();

export function showDialog(dialog: ElementNode, isModal: boolean): void {
  if (dialog.has('open')) {
    if (Boolean(dialog.isModal) === isModal) return;
    const [is, cannot] = isModal ? ['non-modal', 'modal'] : ['modal', 'non-modal'];
    fail(
      'InvalidStateError',
      `The dialog is already open as a ${is} dialog, and therefore cannot be opened as a ${cannot} dialog.`,
    );
  }
  if (isModal && !dialog.isConnected) fail('InvalidStateError', 'The element is not in a Document.');
  dialog.isModal = isModal;
  if (isModal) dialog.document.modals.push(dialog);
  setFlag(dialog, 'open', true);
  focusedBefore.set(dialog, dialog.document.focused);
  const candidates = findElements(dialog, isFocusable);
  focus(candidates.find((each) => each.has('autofocus')) ?? candidates[0] ?? dialog);
}

export function closeDialog(dialog: ElementNode, returnValue?: string): void {
  if (!dialog.has('open')) return;
  dialog.isModal = false;
  dialog.document.modals = dialog.document.modals.filter((each) => each !== dialog);
  dialog.value = returnValue ?? dialog.value;
  setFlag(dialog, 'open', false);
  focus(focusedBefore.get(dialog) ?? null);
  queueBrowserTask(() => fire(dialog, 'close'));
}

/** As the Escape key does. */
export function cancelDialog(dialog: ElementNode, returnValue?: string): void {
  if (dialog.has('open') && fire(dialog, 'cancel', { cancelable: true })) closeDialog(dialog, returnValue);
}

watchers.attribute.push((element, name, old) => {
  if (name !== 'open' || !/^(details|dialog)$/.test(element.tag)) return;
  const group = element.tag === 'details' && element.has('open') && element.get('name');
  if (group)
    for (const other of findElements(
      rootOf(element),
      (each) => each.tag === 'details' && each.get('name') === group,
    ))
      if (other !== element) setFlag(other, 'open', false);
  if (toggling.has(element) || element.has('open') === (old !== undefined)) return;
  toggling.add(element);
  queueBrowserTask(() => {
    toggling.delete(element);
    const states = {
      oldState: old === undefined ? 'closed' : 'open',
      newState: element.has('open') ? 'open' : 'closed',
    };
    fire(element, 'toggle', states, 'ToggleEvent');
  });
});

/** Returns whether it is now open. */
export function setPopover(element: ElementNode, isOpen: boolean): boolean {
  if (!element.has('popover')) fail('NotSupportedError', 'Not supported on elements that are not popovers.');
  if (isOpen === Boolean(element.isPoppedOver)) return isOpen;
  if (isOpen && !element.isConnected) fail('InvalidStateError', 'Invalid on disconnected popover elements.');
  element.isPoppedOver = isOpen;
  const states = isOpen ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
  queueBrowserTask(() => fire(element, 'toggle', states, 'ToggleEvent'));
  return isOpen;
}
