import { cases } from 'faultline/testing';
import { statusLine } from './solution.js';

class MotorError extends Error {}

cases('shows any name and message', { level: 'easy' }, ({ any, call }) => {
  const Kind = any.of(Error, TypeError, RangeError, SyntaxError, MotorError);
  const long = 'The bowl is still full. '.repeat(12);
  const error = new Kind(
    any.text('Error: jam', 'a\nb', '[7] $&', 'undefined', long),
  );
  if (any.chance(0.3)) error.name = any.of('JamError', 'lid', 'Low Battery');
  if (any.chance(0.3))
    Object.assign(error, { code: 'E4', cause: new Error('No power') });
  call('statusLine', statusLine, error);
});
