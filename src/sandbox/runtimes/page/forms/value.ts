/** The values of controls. */
import { fail } from '../binding/failure.ts';
import { watchers } from '../tree/changes.ts';
import { setAttribute, setText } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { textOf } from '../tree/walk.ts';
import { inputType, isToggle, radioGroup } from './controls.ts';
import { filesOf } from './files.ts';
import { limitsOf, scaleOf } from './numbers.ts';
import { optionsOf, optionValue, selectedOptions, selectOnly } from './select.ts';

const KEPT_IN_ATTRIBUTE = /^(hidden|submit|image|reset|button|checkbox|radio|)$/;

function sanitize(input: ElementNode, type: string, value: string): string {
  if (type === 'color') return /^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : '#000000';
  const scale = scaleOf(input);
  if (!scale) {
    const line = value.replace(/[\r\n]/g, '');
    if (type === 'email' && input.has('multiple')) return line.trim().replace(/\s*,\s*/g, ',');
    return type === 'email' || type === 'url' ? line.trim() : line;
  }
  const number = scale.parse(value);
  if (type !== 'range') return Number.isNaN(number) ? '' : value;
  const { min, max, step, base } = limitsOf(input, scale);
  const within = Math.max(min, Math.min(max, Number.isNaN(number) ? (min + max) / 2 : number));
  const stepped = step ? base + Math.round((within - base) / step) * step : within;
  return scale.format(stepped > max ? stepped - step : stepped);
}

export function valueOf(control: ElementNode): string {
  if (control.tag === 'select') return selectedOptions(control).map(optionValue)[0] ?? '';
  if (control.tag === 'output') return textOf(control);
  if (control.tag === 'textarea') return (control.value ?? textOf(control)).replace(/\r\n?/g, '\n');
  const type = inputType(control);
  if (type === 'file') return filesOf(control).items.map(({ name }) => `C:\\fakepath\\${name}`)[0] ?? '';
  if (KEPT_IN_ATTRIBUTE.test(type)) return control.get('value') ?? (isToggle(control) ? 'on' : '');
  return sanitize(control, type, control.value ?? control.get('value') ?? '');
}

/** As a program sets it. */
/** The selections that only follow from a new value, and that the program did not ask for. */
export const movedByValue = new WeakSet<object>();

export function setValue(control: ElementNode, value: string): void {
  if (control.tag === 'select')
    return selectOnly(
      control,
      optionsOf(control).find((option) => optionValue(option) === value),
    );
  if (control.tag === 'output') {
    control.defaultText ??= textOf(control);
    return setText(control, value);
  }
  const type = inputType(control);
  if (type === 'file') {
    if (value)
      fail(
        'InvalidStateError',
        'This input element accepts a filename, which may only be programmatically set to the empty string.',
      );
    filesOf(control).items.length = 0;
    return;
  }
  if (control.tag !== 'textarea' && KEPT_IN_ATTRIBUTE.test(type))
    return setAttribute(control, 'value', value);
  const old = valueOf(control);
  control.value = value;
  control.isEdited = control.hasBadInput = false;
  const { length } = valueOf(control);
  if (valueOf(control) === old) return;
  control.selection = { start: length, end: length, direction: 'forward' };
  movedByValue.add(control.selection);
}

export const isChecked = (input: ElementNode): boolean => input.checked ?? input.has('checked');

export function setChecked(input: ElementNode, isOn: boolean): void {
  input.checked = isOn;
  if (isOn && inputType(input) === 'radio') uncheckOthers(input);
}

function uncheckOthers(radio: ElementNode): void {
  for (const other of radioGroup(radio)) if (other !== radio && isChecked(other)) other.checked = false;
}

export function resetControl(control: ElementNode): void {
  if (control.defaultText !== undefined) setText(control, control.defaultText);
  control.value = control.checked = control.files = control.selection = undefined;
  control.isEdited = control.hasBadInput = control.isTouched = control.isCleared = false;
  if (control.tag === 'select') for (const option of optionsOf(control)) option.checked = undefined;
}

const isCheckedRadio = (element: ElementNode): boolean =>
  inputType(element) === 'radio' && isChecked(element);

watchers.connected.push((element) => {
  if (element.tag !== 'input' || !isCheckedRadio(element)) return;
  // Of several that arrive checked, the last stays so.
  if (radioGroup(element).findLast((each) => isChecked(each) && !each.isConnected)) element.checked = false;
  else uncheckOthers(element);
});
watchers.attribute.push((element, name) => {
  if (name === 'type' && element.tag === 'input' && element.value !== undefined)
    element.value = sanitize(element, inputType(element), element.value);
  if (name === 'checked' && isCheckedRadio(element)) uncheckOthers(element);
});
