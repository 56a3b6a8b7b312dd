/** Brings real controls into the state that the sandbox has for them. */
import type { ControlState, TextSelection } from '../../sandbox/preview-types.ts';

export function selectionIn(element: Element): TextSelection | undefined {
  const { selectionStart: start, selectionEnd: end, selectionDirection } = element as HTMLInputElement;
  if (typeof start !== 'number' || typeof end !== 'number') return undefined;
  return { start, end, direction: selectionDirection === 'backward' ? 'backward' : 'forward' };
}

export function setSelection(element: Element, { start, end, direction }: TextSelection): void {
  if (selectionIn(element))
    (element as HTMLInputElement).setSelectionRange(
      start,
      end,
      direction === 'backward' ? direction : 'forward',
    );
}

/** The caret stays before the text that followed it, where a browser would send it to the end. */
function setValue(field: HTMLInputElement, value: string): void {
  const selection = selectionIn(field);
  const growth = value.length - field.value.length;
  const moved = (offset: number): number => Math.max(0, offset + growth);
  field.value = value;
  if (selection && field.matches(':focus'))
    setSelection(field, { ...selection, start: moved(selection.start), end: moved(selection.end) });
}

function setDialog(dialog: HTMLDialogElement, shown: ControlState['shown']): void {
  if (shown === (dialog.matches(':modal') ? 'modal' : dialog.open ? 'open' : 'no')) return;
  dialog.close();
  if (shown === 'modal') dialog.showModal();
  else if (shown === 'open') dialog.show();
}

export function setControl(element: HTMLElement, state: ControlState): void {
  const { value, isChecked, isIndeterminate, customError, shown } = state;
  // It is inside an element that is not shown.
  if (!element.isConnected) return;
  if (element.localName === 'dialog') return setDialog(element as HTMLDialogElement, shown);
  if (shown) return void (element.popover && element.togglePopover(shown === 'open'));
  if (element.localName === 'option') {
    const option = element as HTMLOptionElement;
    if (option.selected !== isChecked) option.selected = isChecked === true;
    return;
  }
  const field = element as HTMLInputElement;
  if (value !== undefined && field.value !== value) setValue(field, value);
  if (isChecked !== undefined) Object.assign(field, { checked: isChecked, indeterminate: isIndeterminate });
  // Setting it hides a message that is being shown.
  if (
    customError !== undefined &&
    customError !== (field.validity.customError ? field.validationMessage : '')
  )
    field.setCustomValidity(customError);
}
