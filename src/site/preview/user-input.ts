/** Turns the real events in a preview into inputs for the sandbox. */
import type { PageInput } from '../../sandbox/preview-types.ts';
import { selectionIn } from './controls.ts';
import type { Mirror } from './mirror.ts';

const KINDS: Record<string, string> = {
  PointerEvent: 'click contextmenu pointerdown pointerup pointerover pointerout pointerenter pointerleave',
  MouseEvent: 'dblclick mousedown mouseup mouseover mouseout mouseenter mouseleave',
  KeyboardEvent: 'keydown keyup',
  InputEvent: 'input',
  CompositionEvent: 'compositionstart compositionupdate compositionend',
  Event: 'change select',
};
const FIELDS =
  `bubbles cancelable composed detail altKey ctrlKey metaKey shiftKey button buttons clientX clientY
  pointerId pointerType isPrimary key code keyCode which location repeat isComposing data inputType`.split(
    /\s+/,
  );

/** A click on one of these does only what the sandbox says. Other controls answer at once, and are corrected later. */
const LEFT_TO_SANDBOX =
  'a, button, summary, input:is([type=submit], [type=image], [type=reset], [type=file])';

const { closest } = Element.prototype;

function targetOf(event: Event): HTMLInputElement | undefined {
  return event
    .composedPath()
    .find((node) => (node as Node).nodeType === Node.ELEMENT_NODE) as HTMLInputElement;
}

function isLeftToSandbox(event: Event, target: Element): boolean {
  if (event.type === 'click') return closest.call(target, LEFT_TO_SANDBOX) !== null;
  const { key, isComposing } = event as KeyboardEvent;
  if (event.type !== 'keydown' || isComposing) return false;
  // Otherwise the real form would be submitted by a second click.
  return (
    key === 'Enter' && target.matches('input:not([type=submit], [type=image], [type=reset], [type=button])')
  );
}

export function forwardInput(document: Document, mirror: Mirror, send: (input: PageInput) => void): void {
  let valueBefore: string | undefined;
  /** A label passes its click on to its control, both here and in the sandbox. */
  let labelled: Element | null | undefined;
  const on = (type: string, listener: (event: Event, target: HTMLInputElement) => void): void =>
    document.addEventListener(
      type,
      (event) => {
        const target = targetOf(event);
        if (target) listener(event, target);
      },
      true,
    );

  function isEcho(target: Element): boolean {
    if (target === labelled) return true;
    const control = (closest.call(target, 'label') as HTMLLabelElement | null)?.control;
    labelled = control?.contains(target) ? undefined : control;
    setTimeout(() => (labelled = undefined));
    return false;
  }

  function editOf(target: HTMLInputElement): Partial<PageInput> {
    const before = valueBefore;
    valueBefore = undefined;
    if (target.localName !== 'select')
      return { edit: { before, value: target.value, hasBadInput: target.validity.badInput } };
    const { selectedOptions } = target as Element as HTMLSelectElement;
    return { selectedOptions: [...selectedOptions].flatMap((option) => mirror.idOf(option) ?? []) };
  }

  function forward(kind: string, event: Event, target: HTMLInputElement): void {
    const { type, relatedTarget = null } = event as MouseEvent;
    if (isLeftToSandbox(event, target)) event.preventDefault();
    if (type === 'click' && isEcho(target)) return void (labelled = undefined);
    // The sandbox fires these itself when it gets the click.
    if ((type === 'input' || type === 'change') && /^(checkbox|radio)$/.test(target.type)) return;
    const fields = FIELDS.filter((name) => name in event).map((name) => [name, Reflect.get(event, name)]);
    send({
      type,
      kind: type === 'input' && !('inputType' in event) ? 'Event' : kind,
      init: Object.fromEntries(fields),
      target: mirror.idOf(target),
      relatedTarget: mirror.idOf(relatedTarget),
      selection: selectionIn(target),
      ...(type === 'input' && editOf(target)),
    });
  }

  for (const [kind, types] of Object.entries(KINDS))
    for (const type of types.split(' ')) on(type, (event, target) => forward(kind, event, target));
  const sendFocus = (target?: number): void => send({ type: 'focus', kind: 'FocusEvent', init: {}, target });
  on('focusin', (_, target) => sendFocus(mirror.idOf(target)));
  on('focusout', (event) => (event as FocusEvent).relatedTarget ?? sendFocus());
  on('beforeinput', (_, target) => (valueBefore = target.value));
  for (const type of ['submit', 'cancel', 'auxclick', 'dragstart', 'drop'])
    on(type, (event) => event.preventDefault());
}
