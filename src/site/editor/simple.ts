import { createEditor as createPrismEditor, type PrismEditor } from 'prism-code-editor';
import { defaultKeymap, editHistory, editorCommands } from 'prism-code-editor/commands';
import { cursorPosition } from 'prism-code-editor/cursor';
import 'prism-code-editor/languages/clike';
import 'prism-code-editor/layout.css';
import 'prism-code-editor/prism/languages/javascript';
import { addOverlay, insertText } from 'prism-code-editor/utils';
import { languageOf } from './language-of.ts';
import { markLineElements } from './line-marks.ts';
import { markOverlay } from './simple-marks.ts';
import './simple.css';
import { addSymbolKeys } from './symbol-keys.ts';
import type { Editor, EditorOptions } from './types.ts';

const STRAIGHT_QUOTES = { '‘': "'", '’': "'", '“': '"', '”': '"' };

/** Some phone keyboards curl quotes whatever the page asks. */
function straightenQuotes(editor: PrismEditor): void {
  for (const [curly, straight] of Object.entries(STRAIGHT_QUOTES)) {
    editor.inputCommandMap[curly] = () => {
      insertText(editor, straight);
      return true;
    };
  }
}

/** The editor for touch screens: a real text area over coloured text, so selection and paste are the browser's own. */
export function createEditor(
  host: HTMLElement,
  { value, workspace, label, symbolsLabel, describedBy, onChange, onCaret }: EditorOptions,
): Editor {
  const isTouch = matchMedia('(pointer: coarse)').matches;
  const cursor = cursorPosition();
  const editor = createPrismEditor(
    host,
    { language: languageOf(workspace.file), value, wordWrap: isTouch },
    editorCommands(defaultKeymap, ['()', '[]', '{}']),
    editHistory(),
    cursor,
    straightenQuotes,
  );
  const { textarea } = editor;
  textarea.ariaLabel = label;
  textarea.setAttribute('aria-describedby', describedBy);
  textarea.setAttribute('autocorrect', 'off');
  // Escape keeps the focus here, as in Monaco, and the Tab after it leaves.
  delete editor.keyCommandMap.Escape;
  if (isTouch) addSymbolKeys(host, editor, symbolsLabel);

  let mark: HTMLElement | undefined;
  editor.on('update', (code) => {
    mark?.remove();
    onChange(code);
  });
  editor.on('selectionChange', () => onCaret(editor.activeLine));

  return {
    setValue(text) {
      // The history follows these events. The library's own ways either clear it or take the focus.
      textarea.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertReplacementText' }));
      textarea.value = text;
      textarea.setSelectionRange(0, 0);
      textarea.dispatchEvent(new InputEvent('input'));
    },
    select(start, end) {
      textarea.setSelectionRange(start, end);
      textarea.dispatchEvent(new Event('selectionchange'));
      cursor.scrollIntoView();
    },
    focus: () => textarea.focus({ preventScroll: true }),
    markCode(marks) {
      mark?.remove();
      mark = marks.length > 0 ? markOverlay(editor.value, marks) : undefined;
      if (mark) addOverlay(editor, mark);
    },
    // The first of the library's lines holds its overlays.
    markLines: (marks) => markLineElements([...editor.lines].slice(1), marks),
    dispose: () => editor.remove(),
  };
}
