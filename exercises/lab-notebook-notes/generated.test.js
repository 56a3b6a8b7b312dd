import { cases } from 'faultline/testing';
import { addNote } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });

const options = {
  level: 'easy',
  throws: [
    ...[
      'ENOENT',
      'ENOENT',
      'ENOENT',
      'ENOENT',
      'EBUSY',
      'EACCES',
      'ENOTDIR',
      'EISDIR',
      'ENOSPC',
    ].map(coded),
    (message) => new Error(`ENOENT: ${message}`),
    (message) =>
      Object.assign(coded('EIO')(message), { name: 'ENOENT', errno: -2 }),
    (message) => new Error(message, { cause: coded('ENOENT')(message) }),
  ],
  result: (value, { failed }) => (failed ? value : undefined),
  count: 90,
};

cases(
  'adds any note, whichever step fails',
  options,
  ({ any, fake, call, see }) => {
    const files = fake.object('files', {
      read: fake.sync(() => any.text('20 C\n', '\n', ' 20 C\n\n', '20 C\r\n'), {
        fails: 0.6,
      }),
      write: fake.sync({ fails: 0.4 }),
    });
    const path = `${any.word()}.txt`;
    for (let left = any.of(1, 1, 2); left > 0; left--) {
      const { error } = call(
        'addNote',
        addNote,
        path,
        any.text('20 C', 'pH 7\n'),
        files,
      );
      if (error) see("The error's fields", { ...error });
    }
  },
);
