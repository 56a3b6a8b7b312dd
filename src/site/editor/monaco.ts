// Only these features: the first verdict has a download budget. The rest come later, from language/.
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import * as javascript from 'monaco-editor/languages/definitions/javascript/javascript';
import { languageOf } from './language-of.ts';
import { codeDecorations, lineDecorations, rangeOf } from './monaco-marks.ts';
import { followTheme } from './monaco-theme.ts';
import type { Editor, EditorOptions } from './types.ts';

followTheme();

/** Monaco's own registration would fetch the grammar apart, and show the code without colours until then. */
export function addGrammar(id: string, { conf, language }: typeof javascript): void {
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, conf);
  monaco.languages.setMonarchTokensProvider(id, language);
}

addGrammar('javascript', javascript);

export function createEditor(
  host: HTMLElement,
  { value, workspace, label, describedBy, workerUrl, onChange, onCaret }: EditorOptions,
): Editor {
  Object.assign(globalThis, {
    MonacoEnvironment: { getWorker: () => new Worker(workerUrl, { name: 'monaco' }) },
  });
  // The same metrics as the highlighted text it replaces, so that nothing moves.
  const style = getComputedStyle(host);
  const model = monaco.editor.createModel(value, languageOf(workspace.file));
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
  const editor = monaco.editor.create(host, {
    model,
    ariaLabel: label,
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    lineHeight: parseFloat(style.lineHeight),
    padding: { top: 12, bottom: 12 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 14,
    automaticLayout: true,
    editContext: false,
    detectIndentation: false,
    tabSize: 2,
    guides: { indentation: false },
    minimap: { enabled: false },
    folding: false,
    renderFinalNewline: 'on',
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      useShadows: false,
      verticalScrollbarSize: 8,
      horizontalScrollbarSize: 8,
    },
    renderLineHighlightOnlyWhenFocus: true,
    fixedOverflowWidgets: true,
    // A list that opens by itself has nothing selected, so Enter and Tab accept only what the learner chose.
    // Types go in the panel beside the list: in a row, they would be missing from its accessible name.
    suggest: { selectionMode: 'never', showInlineDetails: false },
    acceptSuggestionOnCommitCharacter: false,
    hover: { above: false },
    // Each of these would start Monaco's own worker, or wait for a provider that is not there.
    wordBasedSuggestions: 'off',
    colorDecorators: false,
    lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  });
  // Drawn now and not at the next frame, or a click in between would land on nothing.
  editor.render();
  host.querySelector('textarea')?.setAttribute('aria-describedby', describedBy);
  model.onDidChangeContent(() => onChange(model.getValue(monaco.editor.EndOfLinePreference.LF)));
  editor.onDidChangeCursorPosition(({ position }) => onCaret(position.lineNumber));
  const codeMarks = editor.createDecorationsCollection();
  const lineMarks = editor.createDecorationsCollection();

  return {
    setValue(text) {
      editor.pushUndoStop();
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
      editor.pushUndoStop();
      editor.setPosition({ lineNumber: 1, column: 1 });
    },
    select(start, end) {
      const range = rangeOf(model, start, end);
      editor.layout();
      editor.setSelection(range);
      editor.revealLineInCenterIfOutsideViewport(range.startLineNumber, monaco.editor.ScrollType.Immediate);
    },
    focus: () => editor.focus(),
    markCode: (marks) => void codeMarks.set(codeDecorations(model, marks)),
    markLines: (marks) => void lineMarks.set(lineDecorations(model, marks)),
    addLanguage: ({ attachLanguage }, url) => attachLanguage(editor, workspace, url),
    dispose() {
      editor.dispose();
      model.dispose();
    },
  };
}
