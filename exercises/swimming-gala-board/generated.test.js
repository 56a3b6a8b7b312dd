import { cases } from 'faultline/testing';
import { boardLine } from './solution.js';

cases('writes the line for any swimmer', { count: 100 }, ({ any, call }) => {
  const name = any.of(
    any.text(),
    'Mary-Jo',
    'J.  Strauß',
    'Lane #10',
    'de la Cruz',
    'Zoë',
    'AL',
    'Alexandrina Wetherby',
  );
  const lengths = any.chance(0.7)
    ? any.integer(0, 12, 10)
    : any.of(any.integer(10, 1200, 20, 100), 10000);
  call('boardLine', boardLine, {
    name,
    lengths,
    ...any.of({}, { length: 25, target: 20 }),
  });
});
