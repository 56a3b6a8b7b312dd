import { cases } from 'faultline/testing';
import { ImportStoppedError, RowError } from './errors.js';
import { importTimesheets } from './solution.js';

class DuplicateError extends RowError {
  name = 'DuplicateError';
  line = 77;
}
const rowErrors = [RowError, DuplicateError];
const lookAlikes = [
  (message) => Object.assign(new Error(message), { name: 'RowError' }),
  (message) => new Error(message, { cause: new RowError(message) }),
  () => new ImportStoppedError(99, { saved: 0, rejected: [] }),
];

cases(
  'imports any lines, whatever is thrown',
  { checks: ['order'], errors: ['line', 'report', 'cause'] },
  ({ any, fake, call }) => {
    const lines = any.list(() => any.text('# E1,38', 'E1,38\r'), {
      max: any.of(3, 7),
    });
    const failures = any.chance(0.3)
      ? { throwsOnly: rowErrors }
      : { throws: [...rowErrors, ...rowErrors, ...lookAlikes] };
    const payroll = fake.object('payroll', {
      parse: fake.sync(
        () => (any.chance(0.1) ? any.error(RowError) : any.value()),
        failures,
      ),
      save: fake.sync(failures),
    });
    call('importTimesheets', importTimesheets, lines, payroll);
  },
);

cases(
  'goes on to the end of a long file',
  { count: 1, rounds: 'one' },
  ({ any, call }) => {
    const error = any.error(RowError);
    const payroll = {
      parse: (line) => line,
      save(row) {
        if (row === 'E2,lots') throw error;
      },
    };
    call(
      'importTimesheets',
      importTimesheets,
      [...Array(120).fill('E2,lots'), 'E3,40'],
      payroll,
    );
  },
);
