import { cases } from 'faultline/testing';
import { notifyAll } from './solution.js';

const FAMILIES = [
  'Adeyemi',
  'Brandt',
  'Costa',
  "de Vries-O'Neill",
  'constructor',
];

const options = {
  level: 'easy',
  throws: [
    (message) => message,
    () => '',
    () => null,
    () => undefined,
    (message) => new Error(message, { cause: 'Busy' }),
    (message) => new AggregateError([new Error('Busy')], message),
  ],
  errors: (error) =>
    error instanceof AggregateError
      ? { message: error.message, errors: error.errors }
      : {
          cause: error.cause,
          mentions: FAMILIES.filter((name) => error.message.includes(name)),
        },
};

cases(
  'tries every family, whichever notices fail',
  options,
  ({ any, fake, call }) => {
    const families = any.list(() => any.of(...FAMILIES), {
      max: any.of(2, 4, 4, 12),
    });
    call('notifyAll', notifyAll, families, fake.sync('send'));
  },
);

cases(
  'tries every family of a large school',
  { ...options, count: 1, rounds: 'one' },
  ({ fake, call }) => {
    const send = fake.sync('send', {
      fails: true,
      throwsOnly: [() => 'Busy'],
      compare: 'count',
    });
    call('notifyAll', notifyAll, Array(110).fill('Costa'), send);
  },
);
