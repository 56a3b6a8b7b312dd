import { cases } from 'faultline/testing';
import { checkCount, checkSpecies } from './solution.js';

cases(
  'gives each failed check its own error and stack',
  { errors: ['message', 'code'] },
  ({ any, call, see }) => {
    const errors = [];
    for (let left = any.integer(1, 3); left > 0; left--) {
      const [name, check, value] = any.of(
        ['checkSpecies', checkSpecies, any.of('', '', any.text(), any.value())],
        ['checkCount', checkCount, any.number(-2, 500, 1)],
        [
          'checkCount',
          checkCount,
          any.of(
            0,
            0.5,
            NaN,
            Infinity,
            -Infinity,
            undefined,
            null,
            '3',
            '0',
            '',
          ),
        ],
      );
      const { value: error } = call(
        name,
        function submitSighting(given) {
          return check(given);
        },
        value,
      );
      if (!(error instanceof Error)) continue;
      errors.push(error);
      const [heading, top = '', next = ''] = error.stack.split('\n');
      see('the stack starts with the message', heading.includes(error.message));
      see(`the top frame is ${name}`, top.includes(name));
      see('the next frame is its caller', next.includes('submitSighting'));
    }
    see(
      'other errors still get their stacks',
      new Error().stack.includes('at '),
    );
    see('The number of different errors', new Set(errors).size);
    see('The list of errors, after all the checks,', errors);
  },
);
