import { cases } from 'faultline/testing';
import { parseSeat } from './solution.js';

const options = {
  level: 'easy',
  // Only the code of a failure is promised.
  result: (value) =>
    value?.ok === false
      ? { ok: false, error: { code: value.error?.code } }
      : value,
};

cases(
  'finds any seat in any hall',
  { ...options, count: 100 },
  ({ any, call }) => {
    const seats = any.integer(0, 120, 10, 100);
    const row = any.of('A', 'C', 'M', 'Z');
    const hall = { B: 5, [any.of(row, row, row, 'K')]: seats };
    const seat = any.of(0, 1, seats, seats + 1, any.integer(0, 1200));
    call(
      'parseSeat',
      parseSeat,
      `${row}${any.of('', '', '', '0', '0000')}${seat}`,
      hall,
    );
  },
);

cases(
  'tells a bad label from a bug',
  { ...options, count: 90 },
  ({ any, call }) => {
    const label = any.chance(0.25)
      ? any.of(any.otherThan('string'), any.otherThan('string'), ['A1'])
      : any.of(
          '',
          ' ',
          'A',
          'Q',
          '12',
          'a1',
          'q1',
          'É1',
          '_1',
          '[1',
          '@1',
          'AA1',
          ' A1',
          'A1 ',
          'A 1',
          'A1\n',
          'x\nA1',
          'A+1',
          'A-1',
          'A1.0',
          'A1e1',
          'A0x1',
          'A1B',
          'Q1x',
          'A1_0',
          'A１',
          '1A',
        );
    call('parseSeat', parseSeat, label, { A: 10 });
  },
);
