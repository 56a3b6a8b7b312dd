import { cases } from 'faultline/testing';
import { boardLine } from './solution.js';

cases('writes the line for any swimmer', { count: 100 }, ({ any, call }) => {
  const name = any.of(
    any.word(),
    'Mary-Jo',
    'de la Cruz',
    'Zoë',
    'AL',
    'Alexandrina Wetherby',
  );
  const lengths = any.chance(0.7)
    ? any.integer(0, 12, 10)
    : any.integer(10, 1200, 20, 100);
  call('boardLine', boardLine, { name, lengths });
});
