import { cases } from 'faultline/testing';
import { chlorineStatus } from './solution.js';

const NOT_NUMBERS = [
  '',
  '  ',
  '4,5',
  '1,5',
  '2 mg',
  'two',
  'Infinity',
  '-Infinity',
  'NaN',
  '1.5.2',
  '\t',
];

cases('judges any reading', { level: 'easy', count: 80 }, ({ any, call }) => {
  const level = any.number(-1, 12, 1, 3);
  const text = any.chance(0.25)
    ? any.of(...NOT_NUMBERS)
    : any.of(
        `${level}`,
        `${level}`,
        ` ${level} `,
        level.toFixed(3),
        level.toExponential(),
      );
  call('chlorineStatus', chlorineStatus, text);
});
