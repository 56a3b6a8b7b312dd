import { cases } from 'faultline/testing';
import { priceTags } from './solution.js';

cases(
  'prints a tag for any list of items',
  { level: 'easy' },
  ({ any, call }) => {
    const items = any.list(() => ({
      name: any.word(),
      pence: any.integer(0, 9999, 100),
      ...any.of({}, { sale: true }, { sale: true }, { sale: false }),
    }));
    call('priceTags', priceTags, items);
  },
);
