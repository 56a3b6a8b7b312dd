import { cases } from 'faultline/testing';
import { readTerms } from './solution.js';

const options = {
  count: 120,
  result: (value) => (Array.isArray(value) ? [value[0], value[1]] : value),
  errors: (error) =>
    error instanceof SyntaxError
      ? { message: error.message }
      : { term: error.term, cause: error.cause },
};

cases('reads any form', options, ({ any, call }) => {
  const valid = () =>
    any.of(
      String(any.integer(0, 900)),
      '0',
      '007',
      '5000000000',
      0,
      6,
      null,
      undefined,
    );
  const invalid = () =>
    any.of(
      '',
      ' ',
      ' 6',
      '-1',
      '1.5',
      '1e3',
      '6 months',
      'null',
      'undefined',
      '6\n',
      false,
      true,
      NaN,
      -1,
      1.5,
      [],
    );
  const form = {};
  for (const name of any.shuffled(['deposit', 'months', 'pets', 'notes']))
    if (any.chance(0.8)) form[name] = any.chance(0.25) ? invalid() : valid();
  call('readTerms', readTerms, form);
});
