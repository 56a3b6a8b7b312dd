// A line is counted as saved even though save threw. Look at when the count
// goes up.
// @summary Counting a line as saved before `save` has succeeded.
import { ImportStoppedError, RowError } from './errors.js';

export function importTimesheets(lines, payroll) {
  const report = { saved: 0, rejected: [] };
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    try {
      const sheet = payroll.parse(text);
      report.saved += 1;
      payroll.save(sheet);
    } catch (error) {
      if (!(error instanceof RowError)) {
        throw new ImportStoppedError(line, report, { cause: error });
      }
      report.rejected.push({ line, error });
    }
  }
  return report;
}
