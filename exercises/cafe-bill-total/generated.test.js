import { cases } from 'faultline/testing';
import { billTotal } from './solution.js';

cases('adds up any order', { level: 'easy', count: 80 }, ({ any, call }) => {
  const items = any.list(
    () => ({
      name: any.of(any.word(), 'Tea', 'constructor'),
      pence: any.integer(0, 2500),
      quantity: any.of(any.integer(0, 24), any.integer(0, 500)),
    }),
    { max: any.of(3, 3, 3, 12) },
  );
  if (items.length > 0 && any.chance(0.2)) items.push(items[0]);
  call('billTotal', billTotal, items);
});

cases('adds up a very long order', { level: 'easy', count: 1 }, ({ call }) => {
  const items = Array.from({ length: 150 }, (_, index) => ({
    name: 'Tea',
    pence: 200 + index,
    quantity: 2,
  }));
  call('billTotal', billTotal, items);
});
