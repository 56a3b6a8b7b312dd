// Your line numbers are one too low. People count the lines of a file from 1.
// @summary Numbering the lines from 0, so each error points one line too early.
import { ImportStoppedError, RowError } from './errors.js';

export function importTimesheets(lines, payroll) {
  const report = { saved: 0, rejected: [] };
  for (const [index, text] of lines.entries()) {
    const line = index;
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
