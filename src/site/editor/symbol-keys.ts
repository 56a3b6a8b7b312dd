import type { PrismEditor } from 'prism-code-editor';
import { insertText } from 'prism-code-editor/utils';

/** What a phone's keyboard hides on its second and third page, the most used first. */
const SYMBOLS = '( ) { } ; . = \' ! , => [ ] ` $ < > : ? & | + - * / " _'.split(' ');

/** Pixels kept free under the caret, where a mark's message appears. */
const MESSAGE_ROOM = 66;

/** As the keyboard would, so that a pair is closed and a closing one is stepped over. */
function type(editor: PrismEditor, data: string): void {
  const event = new InputEvent('beforeinput', { inputType: 'insertText', data, cancelable: true });
  if (editor.textarea.dispatchEvent(event)) insertText(editor, data);
}

/** The keyboard covers the bottom of the page and does not shorten it, so CSS has to be told how much is covered. */
function followKeyboard(field: HTMLElement, editor: PrismEditor, row: HTMLElement): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const measure = (): void => {
    const covered = Math.max(0, innerHeight - viewport.offsetTop - viewport.height);
    field.style.setProperty('--keyboard', `${covered}px`);
  };
  // The browser keeps the caret clear of its own keyboard only.
  const uncoverCaret = (): void => {
    const caret = editor.extensions.cursor?.getPosition();
    if (!caret || !editor.focused) return;
    const bottom = editor.wrapper.getBoundingClientRect().top + caret.top + caret.height;
    const overlap = bottom + MESSAGE_ROOM - row.getBoundingClientRect().top;
    if (overlap > 0) scrollBy({ top: overlap, behavior: 'instant' });
  };
  const soon = (): void => void requestAnimationFrame(uncoverCaret);
  editor.textarea.addEventListener('input', soon);
  editor.textarea.addEventListener('focus', () => {
    const blurred = new AbortController();
    const { signal } = blurred;
    measure();
    viewport.addEventListener('scroll', measure, { signal });
    for (const listener of [measure, soon]) viewport.addEventListener('resize', listener, { signal });
    editor.textarea.addEventListener('blur', () => blurred.abort(), { signal });
  });
}

/** Adds a row of keys that sits on the phone's keyboard while the editor has the focus. */
export function addSymbolKeys(host: HTMLElement, editor: PrismEditor, label: string): void {
  const row = Object.assign(document.createElement('div'), {
    className: 'fl-symbols',
    role: 'group',
    ariaLabel: label,
    // Whoever has a Tab key has these keys too.
    tabIndex: -1,
  });
  for (const symbol of SYMBOLS) {
    const key = Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: symbol,
      tabIndex: -1,
    });
    key.addEventListener('click', () => {
      editor.textarea.focus({ preventScroll: true });
      type(editor, symbol);
    });
    row.append(key);
  }
  // A press would take the focus, and the keyboard would close.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  host.append(row);
  followKeyboard(host.closest('.fl-field') ?? host, editor, row);
}
