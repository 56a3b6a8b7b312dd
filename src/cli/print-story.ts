import { differenceOf, type Piece } from '../grader/diagnosis/difference.ts';
import type { CallOutcome, Finding, StoryStep } from '../grader/types.ts';
import { indent, inert, paint, print } from './terminal.ts';

const OUTCOMES: Record<CallOutcome['how'], string> = {
  returned: 'returned',
  threw: 'threw',
  fulfilled: 'was fulfilled with',
  rejected: 'was rejected with',
  pending: 'was still pending',
};

function stepText({ kind, text, line, outcome }: StoryStep): string {
  const ending = outcome ? `${OUTCOMES[outcome.how]} ${outcome.value}`.trim() : '';
  const which = ending && `, which ${outcome?.after ? `after ${outcome.after} ms ` : ''}${ending}`;
  switch (kind) {
    case 'test-call':
      return `The test called ${text}${which}`;
    case 'answer-call':
      return `${line ? `Line ${line}` : 'The code'} called ${text}${which}`;
    case 'threw':
    case 'caught':
      return `Line ${line} ${kind} ${text}`;
    case 'timer':
      return `A timer of ${text} ms fired`;
    case 'checked':
      return `The test then checked ${text}`;
    case 'omitted':
      return '…';
    default:
      return `${text} ${ending}`;
  }
}

export function storyText(story: StoryStep[]): string {
  const isTimed = story.some(({ time }) => time > 0);
  const rows = story.map((step) => {
    const clock = isTimed ? `${step.time} ms`.padStart(8) + '  ' : '';
    return clock + stepText(step).replaceAll('\n', `\n${' '.repeat(clock.length + 2)}`);
  });
  return `What happened:\n${indent(inert(rows.join('\n')), 2)}`;
}

/** Lines that differ get a mark as well as a colour, for a log that has no colours. */
function markedText(pieces: Piece[], colour: 'green' | 'red', mark: string): string {
  const lines = [{ text: '', differs: false }];
  for (const { text, isDifferent } of pieces) {
    for (const [index, part] of inert(text).split('\n').entries()) {
      if (index > 0) lines.push({ text: '', differs: false });
      const line = lines.at(-1) as (typeof lines)[number];
      line.text += isDifferent ? paint(colour, part) : part;
      line.differs ||= isDifferent && part.trim() !== '';
    }
  }
  if (lines.length === 1) return ` ${lines[0]?.text}`;
  return lines.map(({ text, differs }) => `\n${differs ? mark : ' '} ${text}`).join('');
}

export function comparisonText(expected: string, actual: string): string {
  const difference = differenceOf(expected, actual);
  return `Expected:${markedText(difference.expected, 'green', '-')}\nReceived:${markedText(difference.actual, 'red', '+')}`;
}

export function printDiagnosis(diagnosis: Finding[]): void {
  for (const { message, explanation } of diagnosis)
    print(`${paint('red', inert(message))}\n${indent(inert(explanation), 2)}\n`);
}
