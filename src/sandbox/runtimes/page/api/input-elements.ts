/** `input` and `textarea`. */
import { addMembers, defineInterface, type Attribute, type Members } from '../binding/define.ts';
import { makeIterable, withItems } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { DATE_TYPES, holdsText, inputType } from '../forms/controls.ts';
import { filesOf, type FileList } from '../forms/files.ts';
import { limitsOf, scaleOf } from '../forms/numbers.ts';
import { isChecked, setChecked, setValue, valueOf } from '../forms/value.ts';
import { setText } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { elementById, rootOf, textOf } from '../tree/walk.ts';
import { CONTROL_MEMBERS, TYPE_MEMBER } from './form-elements.ts';
import { reflect } from './reflect.ts';

type Selection = NonNullable<ElementNode['selection']>;

const hasSelection = (control: ElementNode): boolean => holdsText(control) && inputType(control) !== 'email';
const selectionOf = (control: ElementNode): Selection =>
  control.selection ?? { start: 0, end: 0, direction: 'forward' };

function select(control: ElementNode, start: number, end: number, direction?: string): void {
  if (!hasSelection(control))
    fail(
      'InvalidStateError',
      `The input element's type ('${inputType(control)}') does not support selection.`,
    );
  const last = Math.min(end, valueOf(control).length);
  control.selection = {
    start: Math.min(start, last),
    end: last,
    direction: direction === 'backward' ? direction : 'forward',
  };
}

const selectionMember = (key: keyof Selection): Attribute<ElementNode> => ({
  type: key === 'direction' ? 'string' : 'index',
  get: (control) => (hasSelection(control) ? selectionOf(control)[key] : null),
  set(control, value: number | string) {
    const { start, end, direction } = { ...selectionOf(control), [key]: value } as Selection;
    select(control, start, key === 'start' ? Math.max(start, end) : end, direction);
  },
});

function setRangeText(control: ElementNode, text: string, from?: number, to?: number, mode?: string): void {
  const old = selectionOf(control);
  const [start, end, value] = [from ?? old.start, to ?? old.end, valueOf(control)];
  setValue(control, value.slice(0, start) + text + value.slice(end));
  const last = start + text.length;
  select(control, mode === 'end' ? last : start, mode === 'start' ? start : last);
}

const TEXT_MEMBERS: Members<ElementNode> = {
  ...CONTROL_MEMBERS,
  ...reflect('placeholder autocomplete required:flag readOnly:flag maxLength:-1 minLength:-1'),
  selectionStart: selectionMember('start'),
  selectionEnd: selectionMember('end'),
  selectionDirection: selectionMember('direction'),
  select: ['', (control) => void (hasSelection(control) && select(control, 0, Infinity))],
  setSelectionRange: ['index index string?', select],
  setRangeText: ['string index? index? string?', setRangeText],
};

const numberIn = (input: ElementNode): number => scaleOf(input)?.parse(valueOf(input)) ?? NaN;

function setNumber(input: ElementNode, number: number): void {
  const scale =
    scaleOf(input) ?? fail('InvalidStateError', 'This input element does not support Number values.');
  setValue(
    input,
    Number.isNaN(number) ? '' : inputType(input) === 'number' ? `${number}` : scale.format(number),
  );
}

function stepBy(input: ElementNode, count: number): void {
  const scale = scaleOf(input) ?? fail('InvalidStateError', 'This form element is not steppable.');
  const { min, max, step, base } = limitsOf(input, scale);
  if (!step) fail('InvalidStateError', 'This form element does not have an allowed value step.');
  const steps = Number((((numberIn(input) || 0) - base) / step).toFixed(7));
  const number = base + ((count > 0 ? Math.floor(steps) : Math.ceil(steps)) + count) * step;
  const highest = base + Math.floor((max - base) / step) * step;
  setValue(input, scale.format(number < min ? min : number > max ? highest : number));
}

const holdsDate = (input: ElementNode): boolean =>
  DATE_TYPES.has(inputType(input)) && inputType(input) !== 'datetime-local';

function setDate(input: ElementNode, date: Date | null): void {
  if (date && typeof date !== 'object') fail('TypeError', "Failed to convert value to 'object'.");
  if (!holdsDate(input)) fail('InvalidStateError', 'This input element does not support Date values.');
  if (date && inputType(input) === 'month') setValue(input, date.toISOString().slice(0, 7));
  else setNumber(input, date?.getTime() ?? NaN);
}

defineInterface<FileList>(
  'FileList',
  { wrap: (object, list: FileList) => withItems(object, () => list.items) },
  {
    length: (list) => list.items.length,
    item: ['index', (list, index: number) => list.items[index] ?? null],
  },
);
makeIterable('FileList');

addMembers<ElementNode>('HTMLInputElement', {
  ...TEXT_MEMBERS,
  ...reflect(`accept alt src:url min max step pattern size:20 multiple:flag defaultValue defaultChecked:flag formAction:url
    formMethod formNoValidate:flag`),
  type: TYPE_MEMBER,
  checked: { type: 'boolean', get: isChecked, set: setChecked },
  indeterminate: {
    type: 'boolean',
    get: (input) => input.isIndeterminate ?? false,
    set: (input, isOn: boolean) => void (input.isIndeterminate = isOn),
  },
  files: {
    type: 'FileList|null',
    get: (input) => (inputType(input) === 'file' ? filesOf(input) : null),
    set: (input, files: FileList | null) => void (input.files = files ?? input.files),
  },
  list: (input) => elementById(rootOf(input), input.get('list') ?? ''),
  valueAsNumber: { type: 'number', get: numberIn, set: setNumber },
  valueAsDate: {
    type: 'any',
    get: (input) =>
      holdsDate(input) && valueOf(input)
        ? new Date(inputType(input) === 'month' ? valueOf(input) : numberIn(input))
        : null,
    set: setDate,
  },
  stepUp: ['integer?', (input, count: number = 1) => stepBy(input, count)],
  stepDown: ['integer?', (input, count: number = 1) => stepBy(input, -count)],
});

addMembers<ElementNode>('HTMLTextAreaElement', {
  ...TEXT_MEMBERS,
  ...reflect('rows:2 cols:20 wrap'),
  type: () => 'textarea',
  defaultValue: { get: textOf, set: setText },
  textLength: (control) => valueOf(control).length,
});
