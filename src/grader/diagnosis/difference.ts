/** Marks where an expected and an actual value differ, for the page and the terminal alike. */
import { diffArrays } from 'diff/lib/diff/array.js';

export interface Piece {
  text: string;
  isDifferent: boolean;
}

export type Difference = Record<'expected' | 'actual', Piece[]>;

const CONTEXT_LINES = 3;
const CONTEXT_CHARACTERS = 60;
const MAX_EDITS = 300;

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}_$.]+|\n *|[^]/gu) ?? [];

/** Of a long stretch that is the same in both, only what lies next to a difference is kept. */
function folded(text: string, keepsStart: boolean, keepsEnd: boolean): string {
  const lines = text.split('\n');
  const isTall = lines.length > 2 * CONTEXT_LINES + 4;
  if (isTall) {
    const start = lines.slice(0, keepsStart ? CONTEXT_LINES : 1);
    return [...start, '  …', ...lines.slice(keepsEnd ? -CONTEXT_LINES - 1 : -1)].join('\n');
  }
  if (lines.length > 1 || text.length <= 3 * CONTEXT_CHARACTERS) return text;
  return `${text.slice(0, keepsStart ? CONTEXT_CHARACTERS : 12)}…${text.slice(keepsEnd ? -CONTEXT_CHARACTERS : -12)}`;
}

export function differenceOf(expected: string, actual: string): Difference {
  // A long run of letters is one token, and would be marked whole.
  const split = (text: string): string[] =>
    tokensOf(text).flatMap((token) => token.match(/[^]{1,40}/gu) ?? []);
  const changes = diffArrays(split(expected), split(actual), { maxEditLength: MAX_EDITS });
  const isAlike = changes?.some(
    ({ added, removed, value }) => !added && !removed && /\w/.test(value.join('')),
  );
  // Marking all of two unrelated values would say nothing.
  if (!changes || !isAlike || expected === actual)
    return {
      expected: [{ text: expected, isDifferent: false }],
      actual: [{ text: actual, isDifferent: false }],
    };

  const difference: Difference = { expected: [], actual: [] };
  for (const [index, { added, removed, value }] of changes.entries()) {
    const isDifferent = added || removed;
    const text = isDifferent ? value.join('') : folded(value.join(''), index > 0, index < changes.length - 1);
    if (!added) difference.expected.push({ text, isDifferent });
    if (!removed) difference.actual.push({ text, isDifferent });
  }
  return difference;
}
