/** What the user's edits do to controls. */
import type { PageInput, TextEdit } from '../../../preview-types.ts';
import { fire } from '../events/fire.ts';
import { holdsText, inputType } from '../forms/controls.ts';
import { optionsOf } from '../forms/select.ts';
import { valueOf } from '../forms/value.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { idOf, shown } from './shown.ts';

/** The field that is being typed in, which gets its `change` event when the user leaves it. */
let uncommitted: { control: ElementNode; value: string } | undefined;

export const changesWhenLeft = (control: ElementNode): boolean =>
  holdsText(control) || inputType(control) === 'number';

/**
 * The user types ahead of the program, which may have filtered or cleared the field meanwhile. The edit is then made
 * to what the field holds now, at the same distance from its end.
 */
function rebase({ before, value }: TextEdit, caret: number, current: string): string {
  if (before === undefined || before === current) return value;
  const tail = value.slice(caret);
  if (!before.endsWith(tail)) return value;
  const [oldHead, newHead] = [before.slice(0, before.length - tail.length), value.slice(0, caret)];
  let kept = 0;
  while (kept < oldHead.length && oldHead[kept] === newHead[kept]) kept++;
  if (kept === 0 && tail === '' && before !== '') return value;
  const end = Math.max(0, current.length - tail.length);
  const start = Math.max(0, end - (oldHead.length - kept));
  return current.slice(0, start) + newHead.slice(kept) + current.slice(end);
}

export function select(control: ElementNode, { selection }: Pick<PageInput, 'selection'>): void {
  if (!selection) return;
  control.selection = selection;
  shown.selections.add(selection);
}

export function edit(control: ElementNode, input: PageInput): void {
  const { init, selectedOptions, selection } = input;
  if (selectedOptions) {
    for (const option of optionsOf(control)) option.checked = selectedOptions.includes(idOf(option));
  } else if (input.edit) {
    const isTyped = changesWhenLeft(control);
    const cancelable = !init.isComposing;
    if (isTyped && !fire(control, 'beforeinput', { ...init, cancelable }, 'InputEvent')) return;
    const [current, typed] = [valueOf(control), input.edit.value];
    if (isTyped && uncommitted?.control !== control) uncommitted = { control, value: current };
    const caret = selection?.end ?? typed.length;
    const value = holdsText(control) && !init.isComposing ? rebase(input.edit, caret, current) : typed;
    Object.assign(control, { value, isEdited: true, hasBadInput: input.edit.hasBadInput });
    const end = Math.max(0, caret + value.length - typed.length);
    select(control, { selection: value === typed ? selection : { start: end, end, direction: 'forward' } });
  }
  fire(control, 'input', init, input.kind);
}

export function commit(): void {
  if (!uncommitted) return;
  const { control, value } = uncommitted;
  uncommitted = undefined;
  if (!control.isConnected || !control.isEdited || valueOf(control) === value) return;
  control.isTouched = true;
  fire(control, 'change', { bubbles: true });
}
