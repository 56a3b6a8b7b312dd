// You check the error from a refused vote, but not whether the vote went into
// the box anyway.
// @summary Checking the refusals but not whether the vote was stored anyway.
import { expect, test, vi } from 'vitest';
import { castVote } from './subject.js';

const emptyBox = () => ({
  hasVoted: async () => false,
  add: vi.fn(async () => 'receipt 40'),
});

test('stores a vote', async () => {
  const box = emptyBox();
  expect(await castVote('v-12', 'yes', box)).toBe('receipt 40');
  expect(box.add).toHaveBeenCalledWith('v-12', 'yes');
});

test('refuses a bad choice', async () => {
  const box = emptyBox();
  await expect(castVote('v-12', 'maybe', box)).rejects.toMatchObject({
    code: 'BAD_CHOICE',
  });
});

test('refuses a second vote', async () => {
  const box = { ...emptyBox(), hasVoted: async () => true };
  await expect(castVote('v-12', 'no', box)).rejects.toMatchObject({
    code: 'ALREADY_VOTED',
  });
});

test('wraps a failure of the box', async () => {
  const diskFull = new Error('Disk full');
  const box = { ...emptyBox(), add: () => Promise.reject(diskFull) };
  const error = await castVote('v-12', 'no', box).then(
    () => expect.unreachable('The vote was accepted'),
    (reason) => reason,
  );
  expect(error.code).toBe('NOT_RECORDED');
  expect(error.cause).toBe(diskFull);
});
