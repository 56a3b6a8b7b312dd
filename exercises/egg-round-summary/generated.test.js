import { cases } from 'faultline/testing';
import { summarise } from './solution.js';

const READABLE = [
  '0',
  '0',
  '0.0',
  '007',
  ' 7 ',
  '2.5',
  '-3',
  '1e2',
  '.125',
  '+4',
  '5.',
  '3000000000',
];
const UNREADABLE = [
  '',
  ' ',
  '  ',
  '\t',
  '\n',
  '\u00a0',
  '-',
  '.',
  '1.2.3',
  'null',
  'fox!',
  '12 eggs',
  '1 2',
  '1,200',
  'NaN',
  'Infinity',
  '-Infinity',
  '1e999',
];

cases('summarises any days', { count: 100 }, ({ any, call }) => {
  const eggs = () =>
    any.of(
      String(any.integer(0, 300)),
      any.of(...READABLE),
      any.of(...UNREADABLE),
    );
  const days = any.list(
    () => ({
      name: any.of(any.word(), 'Mon', any.text('constructor', '__proto__')),
      eggs: eggs(),
    }),
    {
      max: any.of(2, 4, 8),
    },
  );
  if (days.length > 0 && any.chance(0.2)) days.push(days[0]);
  call('summarise', summarise, days);
});

cases(
  'summarises more than a year',
  { count: 1, rounds: 'one' },
  ({ call }) => {
    const days = Array.from({ length: 400 }, (_, index) => ({
      name: 'Mon',
      eggs: index % 3 ? String(index) : '',
    }));
    call('summarise', summarise, days);
  },
);
