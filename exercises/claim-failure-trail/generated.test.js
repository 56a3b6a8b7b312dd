import { cases } from 'faultline/testing';
import { causeChain, findByCode } from './solution.js';

const CODES = ['LAPSED', 'LAPSED', 'LAPSED_2', 'lapsed', 404, '404', 0, ''];
const KINDS = [
  Error,
  TypeError,
  () => new Error('Failed'),
  (message) => new AggregateError([new Error('Aside')], message),
];
const fieldsOf = (error) =>
  Reflect.ownKeys(error).map((key) => [key, error[key]]);

cases('follows and searches any chain', { count: 65 }, ({ any, call, see }) => {
  const errors = any.list(() => any.error(...KINDS), { max: 5 });
  const code = any.of(...CODES);
  const lookAlike = {
    name: 'Error',
    message: 'Failed',
    stack: '',
    code,
    cause: any.error(),
  };
  const loop = any.shuffled(errors)[0];
  const end = any.of(
    undefined,
    any.value(),
    any.value(),
    lookAlike,
    ['a', 'b'],
    loop,
    loop,
  );
  errors.forEach((error, index) => {
    error.cause = errors[index + 1] ?? end;
    if (any.chance(0.7))
      error.code = any.of(code, any.of(...CODES), any.of(...CODES));
  });
  const before = errors.flatMap(fieldsOf).flat();
  call('causeChain', causeChain, errors[0] ?? end);
  call('findByCode', findByCode, errors[0] ?? end, code);
  const after = errors.flatMap(fieldsOf).flat();
  see(
    'the errors are left as they were',
    after.length === before.length &&
      after.every((each, index) => each === before[index]),
  );
});
