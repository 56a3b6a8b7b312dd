// Only these features: hover and suggestions would put the first verdict over its download budget.
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/javascript/register';
import { kindsByLine } from './line-marks.ts';
import { followTheme } from './monaco-theme.ts';
import type { Editor, EditorOptions } from './types.ts';

followTheme();

export function createEditor(
  host: HTMLElement,
  { value, label, describedBy, workerUrl, onChange, onCaret }: EditorOptions,
): Editor {
  Object.assign(globalThis, {
    MonacoEnvironment: { getWorker: () => new Worker(workerUrl, { name: 'monaco' }) },
  });
  // The same metrics as the highlighted text it replaces, so that nothing moves.
  const style = getComputedStyle(host);
  const model = monaco.editor.createModel(value, 'javascript');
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
  });
  // Drawn now and not at the next frame, or a click in between would land on nothing.
  editor.render();
  host.querySelector('textarea')?.setAttribute('aria-describedby', describedBy);
  model.onDidChangeContent(() => onChange(model.getValue(monaco.editor.EndOfLinePreference.LF)));
  editor.onDidChangeCursorPosition(({ position }) => onCaret(position.lineNumber));
  const lineMarks = editor.createDecorationsCollection();

  return {
    setValue(text) {
      editor.pushUndoStop();
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
      editor.pushUndoStop();
      editor.setPosition({ lineNumber: 1, column: 1 });
    },
    select(start, end) {
      const range = monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
      editor.layout();
      editor.setSelection(range);
      editor.revealLineInCenterIfOutsideViewport(range.startLineNumber, monaco.editor.ScrollType.Immediate);
    },
    focus: () => editor.focus(),
    markProblem(problem) {
      const markers = (problem ? [problem] : []).map(({ message, explanation, position }) => {
        const start = model.validatePosition({ lineNumber: position.line, column: position.column });
        const endColumn = model.getWordAtPosition(start)?.endColumn ?? start.column + 1;
        const range = new monaco.Range(start.lineNumber, start.column, start.lineNumber, endColumn);
        return { ...range, severity: monaco.MarkerSeverity.Error, message: `${message}\n${explanation}` };
      });
      monaco.editor.setModelMarkers(model, 'syntax', markers);
    },
    markLines(marks) {
      lineMarks.set(
        [...kindsByLine(marks)].map(([line, kind]) => ({
          range: new monaco.Range(line, 1, line, 1),
          options: {
            isWholeLine: true,
            className: `fl-run-line fl-${kind}`,
            linesDecorationsClassName: `fl-run-icon fl-${kind}`,
          },
        })),
      );
    },
    dispose() {
      editor.dispose();
      model.dispose();
    },
  };
}
