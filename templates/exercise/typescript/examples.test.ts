import { expect, test } from 'vitest';
import { failureOf } from './solution.js';

test('returns nothing when the task succeeds', () => {
  expect(failureOf(() => {})).toBeUndefined();
});

test("returns an error's message", () => {
  expect(
    failureOf(() => {
      throw new RangeError('Too heavy');
    }),
  ).toBe('Too heavy');
});
