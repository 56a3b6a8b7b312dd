import * as monaco from 'monaco-editor/editor';
import { kindsByLine } from './line-marks.ts';
import type { LineMark, WordedMark } from './types.ts';

type Decoration = monaco.editor.IModelDeltaDecoration;

/** Hovers are Markdown, and these texts quote the learner's code. */
const asText = (text: string): monaco.IMarkdownString => ({ value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&') });

export function rangeOf(model: monaco.editor.ITextModel, start: number, end: number): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function codeDecorations(model: monaco.editor.ITextModel, marks: WordedMark[]): Decoration[] {
  return marks.map(({ kind, start, end, subject, message, explanation }) => ({
    range: rangeOf(model, start, end),
    options: {
      inlineClassName: kind === 'unused' ? 'fl-unused' : 'fl-squiggle',
      hoverMessage: [message, explanation ?? ''].map(asText),
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      // A character with no width has nothing to underline, so its code is shown beside it.
      before:
        kind === 'invisible'
          ? {
              content: subject.replace(/ .*/, ''),
              inlineClassName: 'fl-invisible',
              inlineClassNameAffectsLetterSpacing: true,
            }
          : undefined,
    },
  }));
}

export function lineDecorations(model: monaco.editor.ITextModel, marks: LineMark[]): Decoration[] {
  return [...kindsByLine(marks)].map(([line, kind]) => ({
    range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
    options: {
      isWholeLine: true,
      className: `fl-run-line fl-${kind}`,
      linesDecorationsClassName: `fl-run-icon fl-${kind}`,
      hoverMessage: marks.filter((mark) => mark.line === line).map(({ text }) => asText(text)),
    },
  }));
}
