import { cases } from 'faultline/testing';
import { statusLine } from './solution.js';

cases('shows any name and message', { level: 'easy' }, ({ any, call }) => {
  const Kind = any.of(Error, TypeError, RangeError, SyntaxError);
  const long = 'The bowl is still full. '.repeat(12);
  const error = new Kind(
    any.text('Error: jam', 'a\nb', '[7] $&', 'undefined', long),
  );
  if (any.chance(0.3)) error.name = any.of('JamError', 'lid', 'Low Battery');
  call('statusLine', statusLine, error);
});
