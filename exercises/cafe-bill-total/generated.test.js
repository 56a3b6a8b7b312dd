import { cases } from 'faultline/testing';
import { billTotal } from './solution.js';

cases('adds up any order', { level: 'easy', count: 80 }, ({ any, call }) => {
  const items = any.list(
    () => ({
      name: any.word(),
      pence: any.integer(0, 2500),
      quantity: any.integer(0, 24),
    }),
    { max: any.of(3, 3, 3, 12) },
  );
  if (items.length > 0 && any.chance(0.2)) items.push(items[0]);
  call('billTotal', billTotal, items);
});
