import { cases } from 'faultline/testing';
import { notifyAll } from './solution.js';

const FAMILIES = ['Adeyemi', 'Brandt', 'Costa', 'Dhillon', 'Evans'];

const options = {
  level: 'easy',
  throws: [
    (message) => message,
    () => '',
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
