/** Replays what the user did in the preview, as trusted events with their default actions. */
import type { PageInput } from '../../../preview-types.ts';
import { click } from '../events/activation.ts';
import { cancelDialog, setPopover } from '../events/dialog.ts';
import { fire } from '../events/fire.ts';
import { focus } from '../events/focus.ts';
import { controlsOf, formOf, isDisabled, isSubmitButton, isToggle, isTypedIn } from '../forms/controls.ts';
import { requestSubmit } from '../forms/submit.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { closest, contains, findElements } from '../tree/walk.ts';
import { changesWhenLeft, commit, edit, select } from './editing.ts';
import { elementOf, shown } from './shown.ts';
import { forgiveGrowth } from './size.ts';

/** The real browser has acted on a key before the program can cancel it. What came of that key is then left out. */
let isKeyCancelled = false;

function submitImplicitly(field: ElementNode): void {
  const form = formOf(field);
  if (!form) return;
  const controls = controlsOf(form);
  const button = controls.find(isSubmitButton);
  if (button) click(button, true);
  else if (controls.filter((each) => each.tag === 'input' && isTypedIn(each)).length <= 1)
    requestSubmit(form);
}

function dismissPopovers(clicked?: ElementNode): boolean {
  const isDismissed = (each: ElementNode): unknown =>
    each.isPoppedOver && each.get('popover') !== 'manual' && !contains(each, clicked);
  const popovers = findElements(pageDocument(), isDismissed);
  for (const popover of popovers) setPopover(popover, false);
  return popovers.length > 0;
}

function pressKey(target: ElementNode, init: PageInput['init']): void {
  const key = init.key as string;
  const isCharacter = key === 'Enter' || ([...key].length === 1 && !init.ctrlKey && !init.metaKey);
  const charCode = key === 'Enter' ? 13 : key.codePointAt(0);
  const pressed = { ...init, charCode, keyCode: charCode, which: charCode };
  const goesOn =
    fire(target, 'keydown', init, 'KeyboardEvent') &&
    (!isCharacter || init.isComposing || fire(target, 'keypress', pressed, 'KeyboardEvent'));
  isKeyCancelled = !goesOn && !init.isComposing;
  if (!goesOn || init.isComposing) return;
  if (key === 'Escape') {
    const modal = pageDocument().modals.at(-1);
    if (!dismissPopovers() && modal) cancelDialog(modal);
  } else if (key === 'Enter' && target.tag === 'input' && (isTypedIn(target) || isToggle(target))) {
    commit();
    submitImplicitly(target);
  }
}

function moveFocus(target: ElementNode | null): void {
  shown.focused = target;
  if (isKeyCancelled) return;
  if (target !== pageDocument().focused) commit();
  focus(target);
}

export function replay(input: PageInput): void {
  const { type, kind } = input;
  const target = elementOf(input.target);
  // The space bar clicks a button just after it is released.
  if (type === 'pointerdown' || (type === 'keyup' && input.init.key !== ' ')) isKeyCancelled = false;
  if (type === 'focus') return moveFocus(target);
  if (!target) return;
  if (/^(click|input|keydown)$/.test(type)) forgiveGrowth();
  if (/^(click|input|change)$/.test(type) && isKeyCancelled) return;
  if (type === 'input') return edit(target, input);
  if (type === 'change' && changesWhenLeft(target)) return;
  if (type === 'change') target.isTouched = true;

  select(target, input);
  const init = { ...input.init, view: globalThis, relatedTarget: elementOf(input.relatedTarget)?.object };
  if (type === 'keydown') return pressKey(target, init);
  if (type === 'click') {
    // The preview may not yet show that the program has disabled it.
    if (closest(target, (each) => each.tag !== 'fieldset' && isDisabled(each))) return;
    if (!closest(target, (each) => each.has('popovertarget'))) dismissPopovers(target);
  }
  fire(target, type, init, kind);
}
