import { stringify } from 'csv-stringify/sync';
import type { Row } from './mark-export.ts';

const COLUMNS: (keyof Row)[] = [
  'learner',
  'exercise',
  'status',
  'passed',
  'total',
  'answer',
  'hints',
  'solutionViewed',
  'failedTests',
  'message',
  'file',
];

export function toCsv(rows: Row[]): string {
  const cells = rows.map((row) => ({ ...row, failedTests: row.failedTests?.join(' | ') }));
  return stringify(cells, {
    columns: COLUMNS,
    header: true,
    // Excel reads UTF-8 only after a byte-order mark.
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    quoted_string: true,
    cast: {
      boolean: (value) => (value ? 'yes' : 'no'),
      string: (text) => text.trim(),
    },
  });
}
