// A failure of the system is recorded as a bad line, and the import goes on.
// Only one family of errors is the line's fault.
// @summary Recording system failures as bad lines and continuing the import.
import { ImportStoppedError, RowError } from './errors.js';

export function importTimesheets(lines, payroll) {
  const report = { saved: 0, rejected: [] };
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    try {
      payroll.save(payroll.parse(text));
      report.saved += 1;
    } catch (error) {
      report.rejected.push({ line, error });
    }
  }
  return report;
}
