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
    (message) => new Error(message, { cause: coded('ENOENT')(message) }),
  ],
  result: (value, { failed }) => (failed ? value : undefined),
  count: 100,
};

cases('adds any note, whichever step fails', options, ({ any, fake, call }) => {
  const files = fake.object('files', {
    read: fake.sync(() => any.text('20 C\n', '\n', ' 20 C\n\n'), {
      fails: 0.6,
    }),
    write: fake.sync({ fails: 0.4 }),
  });
  call(
    'addNote',
    addNote,
    `${any.word()}.txt`,
    any.text('20 C', 'pH 7\n'),
    files,
  );
});
