import type { OperationRow, TestReport, TestResult } from '../grader/types.ts';
import type { ConsoleEntry, SourcePosition } from '../sandbox/types.ts';
import { comparisonText, storyText } from './print-story.ts';
import { indent, inert, paint, print } from './terminal.ts';

const MARKS = { pass: ['green', '✓'], fail: ['red', '✗'], skip: ['dim', '-'] } as const;
const CHANGES = { same: '        ', missing: 'missing ', extra: 'extra   ' };

const placeOf = ({ file, line, column }: SourcePosition): string => `${file}:${line}:${column}`;

/** Prints the tests under the names of their files, then whatever stopped the run. */
export function printReport({ tests, error, console }: TestReport): void {
  if (console.length > 0) print(inert(consoleText(console)));
  for (const [index, test] of tests.entries()) {
    if (test.file !== tests[index - 1]?.file) print(paint('bold', inert(test.file)));
    const [colour, mark] = MARKS[test.status];
    print(`  ${paint(colour, mark)} ${inert(test.name)}${test.status === 'skip' ? ' (skipped)' : ''}`);
    const alike = tests[test.sameReasonAs ?? -1];
    const details = alike ? paint('dim', `For the same reason as "${inert(alike.name)}".`) : detailsOf(test);
    if (details) print(indent(details, 6));
  }
  if (!error) return;
  print(paint('red', inert(error.position ? `${placeOf(error.position)}: ${error.message}` : error.message)));
  if (error.explanation) print(indent(inert(error.explanation), 2));
}

export function printTotals(tests: TestResult[], errors: number): void {
  const count = (status: TestResult['status']): number =>
    tests.filter((test) => test.status === status).length;
  const totals = [
    `${count('pass')} passed`,
    count('fail') > 0 && `${count('fail')} failed`,
    count('skip') > 0 && `${count('skip')} skipped`,
    errors > 0 && `${errors} ${errors === 1 ? 'file' : 'files'} with an error outside any test`,
  ];
  print(`\n${paint(count('fail') + errors > 0 ? 'red' : 'green', totals.filter(Boolean).join(', '))}`);
}

function detailsOf(test: TestResult): string {
  const {
    message = '',
    expected = '',
    actual = '',
    operations = [],
    frames = [],
    console = [],
    story,
  } = test;
  const saysBoth = message.includes(expected) && message.includes(actual);
  const lines = [
    // The rest of such a message is the operations, as text.
    inert(operations.length > 0 ? (message.split('\n', 1)[0] as string) : message),
    !saysBoth && comparisonText(expected, actual),
    ...operations.map((row) => inert(operationText(row))),
    story && storyText(story),
    ...frames.map((frame) =>
      inert(frame.name ? `at ${frame.name} (${placeOf(frame)})` : `at ${placeOf(frame)}`),
    ),
    console.length > 0 && `Printed:\n${indent(inert(consoleText(console)), 2)}`,
  ];
  return lines.filter(Boolean).join('\n');
}

const consoleText = (entries: ConsoleEntry[]): string => entries.map(({ text }) => text).join('\n');

function operationText({ change, operation, time }: OperationRow): string {
  return `${CHANGES[change]}${(time === undefined ? '' : `${time} ms`).padStart(9)}  ${operation}`;
}
