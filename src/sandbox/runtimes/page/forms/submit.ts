/** Checking, submitting and resetting forms. */
import { kernel } from '../../../guest/extension.ts';
import { backingAs } from '../binding/backing.ts';
import { fail, forProgram } from '../binding/failure.ts';
import { closeDialog } from '../events/dialog.ts';
import { fire } from '../events/fire.ts';
import { focus } from '../events/focus.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { closestTagged } from '../tree/walk.ts';
import { leavePage, resolveUrl, warn } from '../window/navigation.ts';
import { buttonType, controlsOf, formOf, isDisabled, isField, isSubmitButton, isToggle } from './controls.ts';
import { filesOf } from './files.ts';
import { optionValue, selectedOptions } from './select.ts';
import { isInvalid } from './validity.ts';
import { isChecked, resetControl, valueOf } from './value.ts';

const { File, FormData } = globalThis;
const submitting = new Set<ElementNode>();

/** Told of the control whose message a browser would now show in a bubble. */
export const validityWatchers: ((control: ElementNode) => void)[] = [];

export function checkValidity(controls: ElementNode[], isReported = false): boolean {
  const invalid = controls.filter(isInvalid);
  const [first] = invalid.filter((control) => fire(control, 'invalid', { cancelable: true }));
  if (first && isReported) {
    focus(first);
    for (const watcher of validityWatchers) watcher(first);
  }
  return invalid.length === 0;
}

export function checkSubmitter(form: ElementNode, submitter: ElementNode): void {
  if (!isSubmitButton(submitter)) fail('TypeError', 'The specified element is not a submit button.');
  if (formOf(submitter) !== form)
    fail('NotFoundError', 'The specified element is not owned by this form element.');
}

function valuesOf(control: ElementNode, submitter: ElementNode | undefined): (string | File)[] {
  if (control.isFormAssociated) return control.value === undefined ? [] : [control.value];
  const type = buttonType(control);
  if (/^(submit|image|reset|button)$/.test(type)) return control === submitter ? [valueOf(control)] : [];
  if (!isField(control) || (isToggle(control) && !isChecked(control))) return [];
  if (control.tag === 'select')
    return selectedOptions(control)
      .filter((each) => !isDisabled(each))
      .map(optionValue);
  if (type !== 'file') return [valueOf(control)];
  const { items } = filesOf(control);
  return items.length > 0 ? items : [new File([], '', { type: 'application/octet-stream' })];
}

kernel.platform.forms.read = (data, givenForm, givenSubmitter) => {
  const form = backingAs<ElementNode>(givenForm, 'HTMLFormElement');
  if (!form) return false;
  const submitter = backingAs<ElementNode>(givenSubmitter, 'HTMLElement');
  try {
    if (submitter) checkSubmitter(form, submitter);
  } catch (error) {
    throw forProgram(error, "Failed to construct 'FormData': ");
  }
  for (const control of controlsOf(form)) {
    const name = control.get('name');
    if (name && !isDisabled(control))
      for (const value of valuesOf(control, submitter)) data.append(name, value);
  }
  fire(form, 'formdata', { bubbles: true, formData: data }, 'FormDataEvent');
  return true;
};

/** What follows a `submit` event that nothing cancelled. */
export function send(form: ElementNode, submitter?: ElementNode): void {
  if ((submitter?.get('formmethod') ?? form.get('method'))?.toLowerCase() === 'dialog') {
    const dialog = closestTagged(form, 'dialog');
    if (dialog) closeDialog(dialog, submitter && valueOf(submitter));
    return;
  }
  // Building the entries fires `formdata`.
  new FormData(form.object as HTMLFormElement);
  const action = submitter?.get('formaction') ?? form.get('action') ?? '';
  leavePage(
    resolveUrl(action),
    'The form was submitted',
    'To stay on the page, call event.preventDefault() in a submit listener.',
  );
}

export function requestSubmit(form: ElementNode, submitter?: ElementNode): void {
  if (!form.isConnected) return warn('Form submission canceled because the form is not connected');
  if (submitting.has(form)) return;
  submitting.add(form);
  const controls = controlsOf(form);
  for (const control of controls) control.isTouched = true;
  const isValid = form.has('novalidate') || submitter?.has('formnovalidate') || checkValidity(controls, true);
  const init = { bubbles: true, cancelable: true, submitter: submitter?.object };
  const goesOn = isValid && fire(form, 'submit', init, 'SubmitEvent');
  submitting.delete(form);
  if (goesOn) send(form, submitter);
}

export function reset(form: ElementNode): void {
  if (fire(form, 'reset', { bubbles: true, cancelable: true })) controlsOf(form).forEach(resetControl);
}
