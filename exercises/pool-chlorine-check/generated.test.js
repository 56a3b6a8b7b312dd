import { cases } from 'faultline/testing';
import { chlorineStatus } from './solution.js';

const NOT_NUMBERS = [
  '',
  ' ',
  '     ',
  '4,5',
  '1,5',
  '2,',
  '2 mg',
  '2%',
  'two',
  'Infinity',
  ' -Infinity',
  '+Infinity',
  '1e999',
  'NaN',
  '1.5.2',
  '1 .5',
  '.',
  '-',
  '2e',
  '1_0',
  'null',
  'true',
  'infinity',
  '2n',
  '1,000',
  '-0x2',
  '٢',
];
const ODD_NUMBERS = [
  '+2',
  '02',
  '.5',
  '3.',
  '-0',
  ' 0 ',
  '0x2',
  '0b11',
  '2E0',
  '1e-9',
  '1e300',
  '0.99999',
  '3.00001',
  '0.999999999999',
  '3.000000000001',
  '0o2',
  '\t2\n',
  '1e-400',
];

cases('judges any reading', { level: 'easy', count: 100 }, ({ any, call }) => {
  const level = any.number(-1, 20, 1, 3);
  const text = any.of(
    `${level}`,
    `${level}`,
    ` ${level} `,
    level.toFixed(3),
    level.toExponential(),
  );
  call('chlorineStatus', chlorineStatus, text);
});

cases(
  'reads odd text as Number does',
  { level: 'easy', count: 100 },
  ({ any, call }) => {
    call(
      'chlorineStatus',
      chlorineStatus,
      any.of(...NOT_NUMBERS, ...ODD_NUMBERS),
    );
  },
);
