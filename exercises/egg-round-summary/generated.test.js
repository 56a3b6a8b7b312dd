import { cases } from 'faultline/testing';
import { summarise } from './solution.js';

const READABLE = ['0', '0', '0.0', '007', ' 7 ', '2.5', '-3', '1e2'];
const UNREADABLE = [
  '',
  ' ',
  '  ',
  '\t',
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
  const days = any.list(() => ({ name: any.word(), eggs: eggs() }), {
    max: any.of(2, 4, 8),
  });
  call('summarise', summarise, days);
});
