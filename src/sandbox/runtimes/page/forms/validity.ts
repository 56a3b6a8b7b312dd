/** Constraint validation, with Chromium's messages in English. */
import { words } from '../binding/define.ts';
import { imitation } from '../imitation.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { closestTagged } from '../tree/walk.ts';
import { buttonType, holdsText, inputType, isDisabled, isField, isTypedIn, radioGroup } from './controls.ts';
import { emailFault } from './email.ts';
import { limitsOf, scaleOf } from './numbers.ts';
import { isDropDown, optionsOf, optionValue, selectedOptions } from './select.ts';
import { isChecked, valueOf } from './value.ts';

/** Each gives its message if the control breaks the constraint. */
type Check = (control: ElementNode, value: string) => string | false | undefined;

const { canParse } = URL;

export function willValidate(control: ElementNode): boolean {
  if (!isField(control) && control.tag !== 'button' && !control.isFormAssociated) return false;
  if (/^(hidden|reset|button|image)$/.test(buttonType(control)) || isDisabled(control)) return false;
  return (
    !(control.has('readonly') && /^(input|textarea)$/.test(control.tag)) &&
    !closestTagged(control, 'datalist')
  );
}

const valueMissing: Check = (control, value) => {
  const type = inputType(control);
  if (type === 'radio') {
    const group = radioGroup(control);
    return (
      group.some((each) => each.has('required')) &&
      !group.some(isChecked) &&
      'Please select one of these options.'
    );
  }
  if (!control.has('required')) return false;
  if (type === 'checkbox') return !isChecked(control) && 'Please check this box if you want to proceed.';
  if (type === 'file')
    return !value && `Please select ${control.has('multiple') ? 'one or more files' : 'a file'}.`;
  if (control.tag !== 'select')
    return isTypedIn(control) && !value && willValidate(control) && 'Please fill out this field.';
  const isPlaceholder = (option: ElementNode): boolean =>
    isDropDown(control) &&
    option === optionsOf(control)[0] &&
    option.parent === control &&
    optionValue(option) === '';
  return selectedOptions(control).every(isPlaceholder) && 'Please select an item in the list.';
};

const itemsIn = (control: ElementNode, value: string): string[] =>
  inputType(control) === 'email' && control.has('multiple') ? value.split(',') : [value];

const typeMismatch: Check = (control, value) => {
  if (!value) return false;
  if (inputType(control) === 'url') return !canParse(value) && 'Please enter a URL.';
  return inputType(control) === 'email' && itemsIn(control, value).map(emailFault).find(Boolean);
};

function compilePattern(source: string): RegExp | undefined {
  try {
    return new RegExp(`^(?:${new RegExp(source, 'v').source})$`, 'v');
  } catch (error) {
    // A browser ignores a pattern that is not a valid regular expression.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const patternMismatch: Check = (control, value) => {
  const source = control.get('pattern');
  const pattern =
    value && source !== undefined && control.tag === 'input' && holdsText(control) && compilePattern(source);
  return (
    pattern &&
    itemsIn(control, value).some((each) => !pattern.test(each)) &&
    'Please match the requested format.'
  );
};

const characters = (count: number): string => `${count} character${count === 1 ? '' : 's'}`;
const lengthLimit = (control: ElementNode, name: string): number =>
  control.isEdited && holdsText(control) ? parseInt(control.get(name) ?? '') : NaN;

const tooLong: Check = (control, { length }) => {
  const most = lengthLimit(control, 'maxlength');
  return (
    most >= 0 &&
    length > most &&
    `Please shorten this text to ${characters(most)} or less (you are currently using ${characters(length)}).`
  );
};

const tooShort: Check = (control, { length }) => {
  const least = lengthLimit(control, 'minlength');
  return (
    length > 0 &&
    length < least &&
    `Please lengthen this text to ${least} characters or more (you are currently using ${characters(length)}).`
  );
};

const MONTHS = words('January February March April May June July August September October November December');

/** Dates and times as an American English browser shows them. */
const localize = (text: string): string =>
  text
    .replace(/^(\d{4})-(\d\d)-(\d\d)/, '$2/$3/$1')
    .replace('T', ', ')
    .replace(/^(\d{4})-(\d\d)$/, (_, year: string, month: string) => `${MONTHS[+month - 1]} ${year}`)
    .replace(/^(\d{4})-W(\d\d)$/, 'Week $2, $1')
    .replace(
      /(\d\d)(:.*)$/,
      (_, hour: string, rest: string) => `${+hour % 12 || 12}${rest}\u202f${+hour < 12 ? 'AM' : 'PM'}`,
    );

function rangeFault(control: ElementNode, value: string, side: 'min' | 'max'): string | false {
  const scale = scaleOf(control);
  if (!scale) return false;
  const limits = limitsOf(control, scale);
  const number = scale.parse(value);
  if (!(side === 'min' ? number < limits.min : number > limits.max)) return false;
  const limit = localize(scale.format(limits[side]));
  if (inputType(control) !== 'number')
    return `Value must be ${limit} or ${side === 'min' ? 'later' : 'earlier'}.`;
  if (limits.min === limits.max) return `Value must be ${limit}.`;
  return `Value must be ${side === 'min' ? 'greater' : 'less'} than or equal to ${limit}.`;
}

const stepMismatch: Check = (control, value) => {
  const scale = scaleOf(control);
  if (!scale) return false;
  const { max, step, base } = limitsOf(control, scale);
  const steps = (scale.parse(value) - base) / step;
  if (!(Math.abs(steps - Math.round(steps)) > 1e-7)) return false;
  const below = base + Math.floor(steps) * step;
  const [lower, upper] = [below, below + step].map((each) => localize(scale.format(each)));
  const nearest =
    below + step > max
      ? `nearest valid value is ${lower}`
      : `two nearest valid values are ${lower} and ${upper}`;
  return `Please enter a valid value. The ${nearest}.`;
};

/** In the order in which Chromium chooses a message. */
export const CHECKS: Record<string, Check> = {
  customError: (control) => control.customError,
  badInput: (control) =>
    control.hasBadInput &&
    (inputType(control) === 'number'
      ? 'Please enter a number.'
      : 'Please enter a valid value. The field is incomplete or has an invalid date.'),
  valueMissing,
  typeMismatch,
  patternMismatch,
  tooLong,
  tooShort,
  rangeUnderflow: (control, value) => rangeFault(control, value, 'min'),
  rangeOverflow: (control, value) => rangeFault(control, value, 'max'),
  stepMismatch,
};

export function faultsOf(control: ElementNode): [name: string, message: string][] {
  const value = valueOf(control);
  return Object.entries(CHECKS)
    .map(([name, check]): [string, string] => [name, check(control, value) || ''])
    .filter(([, message]) => message);
}

export function validationMessage(control: ElementNode): string {
  const [name, message = ''] = (willValidate(control) && faultsOf(control)[0]) || [];
  return name && name !== 'customError' && imitation.of === 'jsdom' ? 'Constraints not satisfied' : message;
}

export const isInvalid = (control: ElementNode): boolean => validationMessage(control) !== '';
