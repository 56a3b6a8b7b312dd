/** Reads the cause of a failure from the events of its story. */
import { explainUncaught } from '../../sandbox/explanations.ts';
import { findInvisibleCharacters } from '../../sandbox/invisible-characters.ts';
import type { Files } from '../../sandbox/types.ts';
import type { Finding, TestResult } from '../types.ts';
import type { StoryEvent } from './events.ts';
import { sinceRestart } from './steps.ts';

/** A finding, before the tests that it explains are counted. */
export type Cause = Omit<Finding, 'tests'>;

/** No answer raises these on purpose, whereas it may well probe a value and catch the `TypeError`. */
const MISSPELLING = /^ReferenceError| is not a (function|constructor)/;

export function engineErrorIn(events: StoryEvent[], files: Files): Cause | undefined {
  // What happened in an earlier round counts too: a swallowed slip may show only in a later one.
  const slips = [...sinceRestart(events), ...events].filter((event) => event.type === 'slip');
  const slip = slips.find(({ heading }) => MISSPELLING.test(heading)) ?? slips[0];
  if (!slip) return undefined;
  const { heading, position } = slip;
  const catcher = events.find((event) => event.type === 'caught' && event.error === slip.error);
  const hidden =
    catcher?.type === 'caught'
      ? ` Your \`catch\` on line ${catcher.line} took this error like any other, which can hide it.`
      : '';
  return {
    kind: 'engine-error',
    message: `Line ${position.line} threw ${heading}`,
    explanation: explainUncaught(heading, false, { files, position }) + hidden,
    position,
  };
}

/** Only where the test was looking for the original: a task may well allow an error with no cause. */
export function lostCauseIn(events: StoryEvent[], test: TestResult, file: string): Cause | undefined {
  const threw = sinceRestart(events).findLast((event) => event.type === 'threw');
  const original = threw?.replaces;
  if (!threw || !original) return undefined;
  const isWanted = test.expected?.includes(original.heading) || /\bas its cause\b/.test(test.message ?? '');
  if (!isWanted || test.actual?.includes(original.heading)) return undefined;
  return {
    kind: 'lost-cause',
    message: `Line ${threw.line} throws a new error, and the one caught on line ${original.line} is lost`,
    explanation:
      'The test looks for the original error. If the task asks for a new one, pass the original as `{ cause: error }`. If not, rethrow the original.',
    position: { file, line: threw.line, column: 1 },
  };
}

export function invisibleCharacterIn(source: string, file: string): Cause | undefined {
  const [found, ...others] = findInvisibleCharacters(source);
  if (!found) return undefined;
  const { line, column, name } = found;
  const more = others.length > 0 ? ` The file has ${others.length} more.` : '';
  return {
    kind: 'invisible-character',
    message: `Line ${line} has an invisible character at column ${column}: ${name}`,
    explanation: `It probably came with pasted text. Text that holds it is not equal to text that looks the same, so retype that part of the line.${more}`,
    position: { file, line, column },
  };
}
