import { cases } from 'faultline/testing';
import { priceTags } from './solution.js';

cases(
  'prints a tag for any list of items',
  { level: 'easy', count: 80 },
  ({ any, call }) => {
    const items = any.list(
      () => ({
        name: any.of(
          any.word(),
          'Teapot',
          'Box of LPs',
          any.text(
            'SALE sign',
            '£5 note',
            'constructor',
            'A very long name for a small brass lamp',
          ),
        ),
        pence: any.of(
          any.integer(0, 250, 10, 100, 200),
          any.integer(0, 250000),
        ),
        ...any.of({}, { sale: true }, { sale: true }, { sale: false }),
        ...any.of({}, {}, { price: 5, quantity: 0 }),
      }),
      { max: any.of(3, 3, 3, 3, 8, 24) },
    );
    if (items.length > 0 && any.chance(0.2)) items.push(items[0]);
    call('priceTags', priceTags, items);
  },
);
