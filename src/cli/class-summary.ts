import stringWidth from 'string-width';
import type { Row } from '../classroom/mark-export.ts';
import { countOf } from '../course/wording.ts';
import { inert } from './terminal.ts';

const MOST_FAILED_SHOWN = 10;

/** A table of the class, the tests that it fails most, and the files that need a look. */
export function summaryOf(files: Row[][]): string {
  const unreadable = files.flat().filter(({ status }) => status === 'unreadable');
  const learners = files.filter(([first]) => first && first.status !== 'unreadable');
  const sections = [
    table([
      ['Learner', 'Passed', 'Failed', 'Not attempted', 'Solutions viewed', 'File'],
      ...learners.map(totalsOf),
    ]),
    section('Tests that the class fails most', mostFailed(learners.flat())),
    section('Names on more than one file (each file is graded apart)', repeatedNames(learners)),
    section(
      'Files that could not be read',
      unreadable.map(({ file, message }) => `${file}: ${message}`).join('\n'),
    ),
  ];
  return inert(sections.filter(Boolean).join('\n\n'));
}

const section = (title: string, body: string): string => body && `${title}\n${body}`;

function totalsOf(rows: Row[]): (string | number)[] {
  const count = (...statuses: Row['status'][]): number =>
    rows.filter((row) => statuses.includes(row.status)).length;
  const viewed = rows.filter((row) => row.solutionViewed).length;
  return [
    rows[0]?.learner ?? '',
    count('pass'),
    count('fail', 'error'),
    count('not-attempted'),
    viewed,
    rows[0]?.file ?? '',
  ];
}

function mostFailed(rows: Row[]): string {
  const failures = rows.flatMap(({ exercise, failedTests }) =>
    [...new Set(failedTests)].map((name) => `${exercise}: ${name}`),
  );
  const worst = tally(failures).slice(0, MOST_FAILED_SHOWN);
  return table(worst.map(([test, count]) => [countOf(count, 'learner'), test]));
}

function repeatedNames(learners: Row[][]): string {
  const repeated = tally(learners.map(([first]) => first?.learner ?? '')).filter(([, count]) => count > 1);
  return repeated.map(([name, count]) => `${name}: ${count} files`).join('\n');
}

function tally(items: string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** Columns are measured as a terminal draws them: a Chinese character is two wide. */
function table(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map((cell) => inert(String(cell))));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.max(...cells.map((row) => stringWidth(row[column] ?? ''))),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - stringWidth(cell));
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
