// Two identical lines get the same number. Searching for a line finds only its
// first occurrence.
// @summary Finding the line number with `indexOf`, which gives identical lines
// the same number.
import { ImportStoppedError, RowError } from './errors.js';

export function importTimesheets(lines, payroll) {
  const report = { saved: 0, rejected: [] };
  for (const [index, text] of lines.entries()) {
    const line = lines.indexOf(text) + 1;
    try {
      payroll.save(payroll.parse(text));
      report.saved += 1;
    } catch (error) {
      if (!(error instanceof RowError)) {
        throw new ImportStoppedError(line, report, { cause: error });
      }
      report.rejected.push({ line, error });
    }
  }
  return report;
}
