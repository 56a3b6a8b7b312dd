import { computedValue, isRendered } from '../css/cascade.ts';
import { isDisabled, isField } from '../forms/controls.ts';
import { watchers } from '../tree/changes.ts';
import { tagOf, type ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { closest, contains, rootOf } from '../tree/walk.ts';
import { fire } from './fire.ts';

export const takesFocusByDefault = (element: ElementNode): boolean =>
  isField(element) ||
  element.tag === 'button' ||
  element.tag === 'iframe' ||
  (element.localName === 'a' && element.has('href')) ||
  (element.tag === 'summary' && tagOf(element.parent) === 'details') ||
  (element.get('contenteditable') ?? 'false') !== 'false';

function isInert(element: ElementNode): boolean {
  const modal = element.document.modals.findLast((each) => each.isConnected && each.has('open'));
  const isBehind = modal && rootOf(modal) === rootOf(element) && !contains(modal, element);
  return isBehind || closest(element, (each) => each.has('inert')) !== null;
}

export const isFocusable = (element: ElementNode): boolean =>
  (takesFocusByDefault(element) ||
    element.tag === 'dialog' ||
    !Number.isNaN(parseInt(element.get('tabindex') ?? ''))) &&
  element.document === pageDocument() &&
  !isDisabled(element) &&
  isRendered(element) &&
  computedValue(element, 'visibility') === 'visible' &&
  !isInert(element);

function announce(target: ElementNode, types: [string, string], other: ElementNode | null): void {
  const init = { composed: true, relatedTarget: other?.object, view: globalThis };
  fire(target, types[0], init, 'FocusEvent');
  fire(target, types[1], { ...init, bubbles: true }, 'FocusEvent');
}

/** With null, nothing has the focus. */
export function focus(element: ElementNode | null): void {
  const document = pageDocument();
  const previous = document.focused;
  if (element === previous || (element && !isFocusable(element))) return;
  document.focused = null;
  if (previous) announce(previous, ['blur', 'focusout'], element);
  // A listener may have moved the focus, or removed the element.
  if (document.focused || !element?.isConnected) return;
  document.focused = element;
  announce(element, ['focus', 'focusin'], previous);
}

watchers.disconnected.push((element) => {
  if (element.document.focused === element) element.document.focused = null;
});
