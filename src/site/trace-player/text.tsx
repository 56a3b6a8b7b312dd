import type { VNode } from 'preact';
import type { Step } from '../../tracer/types.ts';
import { tracerStrings } from '../strings/tracer.ts';
import { translator } from '../strings/translator.ts';

export const say = translator(tracerStrings);

/** The template is split before it is filled, so that a backtick in one of the program's values stays text. */
export function StepSentence({ step: { sentence, line } }: { step: Step }): VNode {
  const values: Record<string, string | number> = { line, ...sentence.values };
  const pieces = say(sentence.key)
    .split('`')
    .map((piece) =>
      piece.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder)),
    );
  return <>{pieces.map((piece, index) => (index % 2 === 1 ? <code>{piece}</code> : piece))}</>;
}
