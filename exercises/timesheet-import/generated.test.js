import { cases } from 'faultline/testing';
import { ImportStoppedError, RowError } from './errors.js';
import { importTimesheets } from './solution.js';

class DuplicateError extends RowError {
  name = 'DuplicateError';
}
const rowErrors = [RowError, DuplicateError];
const lookAlikes = [
  (message) => Object.assign(new Error(message), { name: 'RowError' }),
  () => new ImportStoppedError(99, { saved: 0, rejected: [] }),
];

cases(
  'imports any lines, whatever is thrown',
  { checks: ['order'], errors: ['line', 'report', 'cause'] },
  ({ any, fake, call }) => {
    const lines = any.list(() => any.text(), { max: any.of(3, 7) });
    const failures = any.chance(0.3)
      ? { throwsOnly: rowErrors }
      : { throws: [...rowErrors, ...rowErrors, ...lookAlikes] };
    const payroll = fake.object('payroll', {
      parse: fake.sync(() => any.value(), failures),
      save: fake.sync(failures),
    });
    call('importTimesheets', importTimesheets, lines, payroll);
  },
);
