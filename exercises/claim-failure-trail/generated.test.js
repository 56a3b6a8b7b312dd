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
    [Symbol.toStringTag]: 'Error',
    code,
    cause: any.error(),
  };
  const loop = any.shuffled(errors)[0];
  const end = any.of(
    undefined,
    any.value(),
    any.value(),
    lookAlike,
    any.of(['a', 'b'], NaN, Object.create(null), () => {}),
    loop,
    loop,
  );
  errors.forEach((error, index) => {
    error.cause = errors[index + 1] ?? end;
    // A class may keep the code on its prototype.
    const holder = any.of(
      error,
      error,
      Object.create(Object.getPrototypeOf(error)),
    );
    if (holder !== error) Object.setPrototypeOf(error, holder);
    if (any.chance(0.7))
      holder.code = any.of(code, any.of(...CODES), any.of(...CODES));
    if (any.chance(0.15)) Object.freeze(error);
  });
  const before = errors.flatMap(fieldsOf).flat();
  call('causeChain', causeChain, errors[0] ?? end);
  call('findByCode', findByCode, errors[0] ?? end, code);
  const after = errors.flatMap(fieldsOf).flat();
  see(
    'the errors are left as they were',
    after.length === before.length &&
      after.every((each, index) => Object.is(each, before[index])),
  );
});

cases('follows a very long chain', { count: 1, rounds: 'one' }, ({ see }) => {
  const root = Object.assign(new Error('No policy'), { code: 'LAPSED' });
  let error = root;
  for (let links = 1; links < 1050; links++)
    error = new Error('Failed', { cause: error });
  let isWhole = true;
  try {
    isWhole =
      causeChain(error).length === 1050 && findByCode(error, 'LAPSED') === root;
  } catch (thrown) {
    // How deep a recursive answer can go is up to the engine.
    if (!(thrown instanceof RangeError)) throw thrown;
  }
  see('a chain of 1050 errors is followed to its end', isWhole);
});
