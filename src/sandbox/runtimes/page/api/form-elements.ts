/** Forms, and the members that their controls share. */
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { addMembers, defineInterface, membersNamed, type Members } from '../binding/define.ts';
import { isIndex, makeIterable, withProperties } from '../binding/exotic.ts';
import { fail } from '../binding/failure.ts';
import { buttonType, controlsOf, formOf, inputType, labelledControl, labelsOf } from '../forms/controls.ts';
import { checkSubmitter, checkValidity, requestSubmit, reset, send } from '../forms/submit.ts';
import { CHECKS, faultsOf, validationMessage, willValidate } from '../forms/validity.ts';
import { isChecked, setChecked, setValue, valueOf } from '../forms/value.ts';
import { setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { resolveUrl } from '../window/navigation.ts';
import { defineCollection, isNamed, listMember, liveList, type List } from './collections.ts';
import './html-element.ts';
import { reflect } from './reflect.ts';

class Validity extends Backing {
  readonly control: ElementNode;

  constructor(control: ElementNode) {
    super('ValidityState');
    this.control = control;
  }

  get faults(): string[] {
    return faultsOf(this.control).map(([name]) => name);
  }

  override describe(): string {
    const { faults } = this;
    return `ValidityState { ${faults.map((name) => `${name}: true, `).join('')}valid: ${faults.length === 0} }`;
  }
}

defineInterface<Validity>(
  'ValidityState',
  {},
  {
    ...membersNamed<Validity>(
      'valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput customError',
      (name) =>
        ({ control }) =>
          Boolean(CHECKS[name]?.(control, valueOf(control))),
    ),
    valid: ({ faults }) => faults.length === 0,
  },
);

const labels = listMember('labels', labelsOf, 'NodeList');

export const CONTROL_MEMBERS: Members<ElementNode> = {
  ...reflect('name disabled:flag'),
  form: formOf,
  labels: (control) => (inputType(control) === 'hidden' ? null : labels(control)),
  value: { type: 'text', get: valueOf, set: setValue },
  willValidate,
  validationMessage,
  validity: (control) => control.part('validity', () => new Validity(control)),
  checkValidity: ['', (control) => checkValidity([control])],
  reportValidity: ['', (control) => checkValidity([control], true)],
  setCustomValidity: ['string', (control, message: string) => void (control.customError = message)],
};

export const TYPE_MEMBER: Members<ElementNode>[string] = {
  get: buttonType,
  set: (control, type: string) => setAttribute(control, 'type', type),
};

const radiosIn = (list: List<ElementNode>): ElementNode[] =>
  list.items().filter((each) => inputType(each) === 'radio');

defineInterface<List<ElementNode>>(
  'RadioNodeList',
  { parent: 'NodeList' },
  {
    value: {
      get: (list) => radiosIn(list).filter(isChecked).map(valueOf)[0] ?? '',
      set(list, value: string) {
        const radio = radiosIn(list).find((each) => valueOf(each) === value);
        if (radio) setChecked(radio, true);
      },
    },
  },
);

function namedControl(list: List<ElementNode>, name: string): Backing | undefined {
  const find = (): ElementNode[] => list.items().filter((each) => isNamed(each, name));
  const found = find();
  return found.length > 1 ? liveList(find, 'RadioNodeList') : found[0];
}

defineCollection('HTMLFormControlsCollection', 'HTMLCollection', namedControl);
// Unlike other collections, this one lists the names of its items among its keys.
(interfaces.HTMLFormControlsCollection as Interface).wrap = (object, list: List<ElementNode>) =>
  withProperties(object, {
    get: (key) => (isIndex(key) ? list.items()[+key] : key in object ? undefined : namedControl(list, key)),
    keys: () => [
      ...Object.keys(list.items()),
      ...list.items().flatMap((each) => [each.get('id') || [], each.get('name') || []].flat()),
    ],
  });

const elementsOf = listMember(
  'elements',
  (group: ElementNode) => controlsOf(group).filter((each) => inputType(each) !== 'image'),
  'HTMLFormControlsCollection',
) as (group: ElementNode) => List<ElementNode>;

// A control hides any member of its name, which is how `form.submit` comes not to be a function.
(interfaces.HTMLFormElement as Interface).wrap = (object, form: ElementNode) =>
  withProperties(object, {
    get: (key) => (isIndex(key) ? elementsOf(form).items()[+key] : namedControl(elementsOf(form), key)),
    keys: () => Object.keys(elementsOf(form).items()),
  });

addMembers<ElementNode>('HTMLFormElement', {
  ...reflect(`name target acceptCharset noValidate:flag method:get|post|dialog autocomplete:on|off
    enctype:application/x-www-form-urlencoded|multipart/form-data|text/plain`),
  action: {
    get: (form) => resolveUrl(form.get('action') ?? ''),
    set: (form, url: string) => setAttribute(form, 'action', url),
  },
  elements: elementsOf,
  length: (form) => elementsOf(form).items().length,
  checkValidity: ['', (form) => checkValidity(controlsOf(form))],
  reportValidity: ['', (form) => checkValidity(controlsOf(form), true)],
  reset: ['', reset],
  submit: ['', (form) => send(form)],
  requestSubmit: [
    'HTMLElement|null?',
    (form, submitter?: ElementNode | null) => {
      if (submitter) checkSubmitter(form, submitter);
      requestSubmit(form, submitter ?? undefined);
    },
  ],
});
makeIterable('HTMLFormElement');

addMembers<ElementNode>('HTMLButtonElement', {
  ...CONTROL_MEMBERS,
  ...reflect('formAction:url formMethod formNoValidate:flag'),
  type: TYPE_MEMBER,
});
addMembers<ElementNode>('HTMLFieldSetElement', {
  ...CONTROL_MEMBERS,
  type: () => 'fieldset',
  elements: elementsOf,
});
for (const key of ['value', 'labels'])
  Reflect.deleteProperty((interfaces.HTMLFieldSetElement as Interface).prototype, key);
addMembers<ElementNode>('HTMLOutputElement', {
  ...CONTROL_MEMBERS,
  type: () => 'output',
  defaultValue: (output) => output.defaultText ?? valueOf(output),
});
addMembers<ElementNode>('HTMLLabelElement', {
  ...reflect('htmlFor'),
  control: labelledControl,
  form(label) {
    const control = labelledControl(label);
    return control && formOf(control);
  },
});

function setAmount(element: ElementNode, name: string, amount: number): void {
  if (!Number.isFinite(amount)) fail('TypeError', 'The provided double value is non-finite.');
  setAttribute(element, name, `${amount}`);
}

const amountOf = (element: ElementNode, name: string): number =>
  parseFloat(element.get(name) ?? '') || Number(name === 'max');

for (const name of ['HTMLProgressElement', 'HTMLMeterElement'])
  addMembers<ElementNode>(name, {
    labels,
    ...membersNamed<ElementNode>('value min max', (key) => ({
      type: 'number',
      get: (element) => Math.min(amountOf(element, key), amountOf(element, 'max')),
      set: (element, amount: number) => setAmount(element, key, amount),
    })),
  });
addMembers<ElementNode>('HTMLProgressElement', {
  position: (bar) => (bar.has('value') ? Math.min(amountOf(bar, 'value') / amountOf(bar, 'max'), 1) : -1),
});
