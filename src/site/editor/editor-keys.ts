import { part } from '../page-services/dom.ts';

/** With Option on a Mac, a letter's key types another character, such as Å or Ï. */
function typesCharacter({ altKey, ctrlKey, metaKey, code, key }: KeyboardEvent): boolean {
  return altKey && !ctrlKey && !metaKey && code.startsWith('Key') && !/^[a-z]$/i.test(key);
}

/**
 * The keys that every editor shares. Tab indents, except straight after Escape, or while someone is only tabbing
 * through the page: then the editor never sees it, and the browser moves the focus.
 */
export function connectKeys(field: HTMLElement, run: () => void): void {
  let tabLeaves = true;
  const format = part(field, '.fl-field-format');
  const capture = { capture: true };
  field.addEventListener('pointerdown', () => (tabLeaves = false), capture);
  field.addEventListener('input', () => (tabLeaves = false), capture);
  field.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        event.stopPropagation();
        run();
      } else if (event.shiftKey && event.altKey && event.key.toLowerCase() === 'f' && !format.hidden) {
        event.preventDefault();
        event.stopPropagation();
        format.click();
      } else if (typesCharacter(event)) {
        event.stopPropagation();
      } else if (event.key === 'Tab') {
        if (tabLeaves) event.stopPropagation();
      } else if (event.key !== 'Shift') {
        tabLeaves = event.key === 'Escape';
      }
    },
    capture,
  );
  field.addEventListener('focusout', ({ relatedTarget }) => {
    if (relatedTarget && !field.contains(relatedTarget as Node) && !field.matches(':active'))
      tabLeaves = true;
  });
}
