// Records what happened with plain functions and compares it with a table,
// which needs no mocks and makes new scenarios short.
import { expect, test } from 'vitest';
import { sendMail } from './subject.js';

const settle = () => new Promise((done) => setTimeout(done));
const failure = new Error('Failed');
const fail = () => Promise.reject(failure);

async function observe({
  send = async (message) => `id of ${message}`,
  add = async () => {},
}) {
  const seen = { saved: [], reported: [] };
  sendMail('Hi', {
    server: { send },
    sentFolder: {
      add(message) {
        seen.saved.push(message);
        return add();
      },
    },
    report: (error) => seen.reported.push(error),
  }).then(
    (id) => (seen.id = id),
    (error) => (seen.error = error),
  );
  await settle();
  return seen;
}

test.each([
  ['all is well', {}, { id: 'id of Hi', saved: ['Hi'], reported: [] }],
  ['the send fails', { send: fail }, { error: failure, saved: [] }],
  ['the save fails', { add: fail }, { id: 'id of Hi', reported: [failure] }],
  ['the save hangs', { add: () => new Promise(() => {}) }, { id: 'id of Hi' }],
])('when %s', async (name, fakes, expected) => {
  const seen = await observe(fakes);
  expect(seen).toMatchObject(expected);
  expect(seen.error).toBe(expected.error);
});
