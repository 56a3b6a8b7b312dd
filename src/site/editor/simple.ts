import { createEditor as createPrismEditor, type PrismEditor } from 'prism-code-editor';
import { defaultKeymap, editHistory, editorCommands } from 'prism-code-editor/commands';
import { cursorPosition } from 'prism-code-editor/cursor';
import 'prism-code-editor/languages/clike';
import 'prism-code-editor/layout.css';
import 'prism-code-editor/prism/languages/javascript';
import { addOverlay, insertText } from 'prism-code-editor/utils';
import type { SyntaxProblem } from '../../sandbox/types.ts';
import { markLineElements } from './line-marks.ts';
import './simple.css';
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

/** An invisible copy of the line up to the fault, which puts the underline in its place. */
function problemMark(code: string, { position }: SyntaxProblem): HTMLElement {
  const lines = code.split('\n').slice(0, position.line);
  const line = lines.at(-1) ?? '';
  const start = Math.max(0, Math.min(position.column, line.length) - 1);
  const textContent = /^[\w$]+|^./u.exec(line.slice(start))?.[0] ?? '\u00a0';
  const mark = Object.assign(document.createElement('div'), { className: 'fl-mark', ariaHidden: 'true' });
  mark.style.setProperty('--lines-above', String(lines.length - 1));
  mark.append(
    line.slice(0, start),
    Object.assign(document.createElement('span'), { className: 'fl-squiggle', textContent }),
  );
  return mark;
}

/** The editor for touch screens: a real text area over coloured text, so selection and paste are the browser's own. */
export function createEditor(
  host: HTMLElement,
  { value, label, describedBy, onChange, onCaret }: EditorOptions,
): Editor {
  const cursor = cursorPosition();
  const editor = createPrismEditor(
    host,
    { language: 'javascript', value },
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
    markProblem(problem) {
      mark?.remove();
      mark = problem && problemMark(editor.value, problem);
      if (mark) addOverlay(editor, mark);
    },
    // The first of the library's lines holds its overlays.
    markLines: (marks) => markLineElements([...editor.lines].slice(1), marks),
    dispose: () => editor.remove(),
  };
}
