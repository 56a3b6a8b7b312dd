// Runs the failures from a table and inspects them with `Promise.allSettled`,
// which gives direct access to the reason without `rejects` or mocks.
import { expect, test } from 'vitest';
import { castVote } from './subject.js';

const cause = new Error('Disk full');

test.each([
  ['BAD_CHOICE', '', false, 0],
  ['ALREADY_VOTED', 'yes', true, 0],
  ['NOT_RECORDED', 'yes', false, 1],
])('fails with %s', async (code, choice, voted, expectedAdds) => {
  let adds = 0;
  const box = {
    hasVoted: async () => voted,
    async add() {
      adds += 1;
      throw cause;
    },
  };
  const [result] = await Promise.allSettled([castVote('v-1', choice, box)]);
  expect(result.reason?.code).toBe(code);
  expect(adds).toBe(expectedAdds);
  if (adds) expect(result.reason.cause).toBe(cause);
});

test('resolves to the receipt for that voter and choice', async () => {
  const box = {
    hasVoted: async () => false,
    add: async (voter, choice) => `${voter}: ${choice}`,
  };
  expect(await castVote('v-1', 'no', box)).toBe('v-1: no');
});
