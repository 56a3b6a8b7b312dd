/** How a custom element takes part in a form. */
import { Backing } from '../binding/backing.ts';
import { addMembers, defineInterface } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { formOf } from '../forms/controls.ts';
import { checkValidity } from '../forms/submit.ts';
import { validationMessage, willValidate } from '../forms/validity.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { isCustomName } from '../tree/tags.ts';
import './html-element.ts';

class Internals extends Backing {
  readonly element: ElementNode;
  flags: ValidityStateFlags = {};
  readonly states = new Set<string>();

  constructor(element: ElementNode) {
    super('ElementInternals');
    this.element = element;
  }

  get control(): ElementNode {
    if (!this.element.isFormAssociated)
      fail('NotSupportedError', 'The target element is not a form-associated custom element.');
    return this.element;
  }
}

function setValidity(internals: Internals, flags: ValidityStateFlags = {}, message = ''): void {
  const isInvalid = Object.values(flags).some(Boolean);
  if (isInvalid && !message)
    fail(
      'TypeError',
      'The second argument should not be empty if one or more flags in the first argument are true.',
    );
  internals.control.customError = isInvalid ? message : '';
  internals.flags = { ...flags };
}

function attachInternals(element: ElementNode): Internals {
  if (!isCustomName(element.tag))
    fail('NotSupportedError', 'Unable to attach ElementInternals to non-custom elements.');
  if (element.parts?.internals)
    fail('NotSupportedError', 'ElementInternals for the specified element was already attached.');
  element.isFormAssociated = Boolean(Reflect.get(element.object.constructor, 'formAssociated'));
  return element.part('internals', () => new Internals(element));
}

defineInterface<Internals>(
  'ElementInternals',
  {},
  {
    form: ({ element }) => formOf(element),
    shadowRoot: ({ element }) => element.shadow ?? null,
    states: ({ states }) => states,
    willValidate: ({ element }) => willValidate(element),
    validity: ({ element, flags }) => ({ ...flags, valid: !element.customError }),
    validationMessage: ({ element }) => validationMessage(element),
    checkValidity: ['', ({ control }) => checkValidity([control])],
    reportValidity: ['', ({ control }) => checkValidity([control], true)],
    setValidity: ['any string?', setValidity],
    setFormValue: [
      'string|null',
      ({ control }, value: string | null) => void (control.value = value ?? undefined),
    ],
  },
);
addMembers('HTMLElement', { attachInternals: ['', attachInternals] });
