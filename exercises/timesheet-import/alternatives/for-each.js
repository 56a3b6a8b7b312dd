// Uses `forEach` for the index and counts after the `try`; a `return` skips one
// line, while a `throw` still ends the import.
import { ImportStoppedError, RowError } from './errors.js';

export function importTimesheets(lines, payroll) {
  const rejected = [];
  let saved = 0;
  lines.forEach((text, index) => {
    try {
      const sheet = payroll.parse(text);
      payroll.save(sheet);
    } catch (cause) {
      if (cause instanceof RowError) {
        rejected.push({ line: index + 1, error: cause });
        return;
      }
      throw new ImportStoppedError(index + 1, { saved, rejected }, { cause });
    }
    saved++;
  });
  return { saved, rejected };
}
