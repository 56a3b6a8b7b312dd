import { expect, test } from 'vitest';
import { failureOf } from './solution.js';

test.each([
  ['Sold out', 'Sold out'],
  [404, '404'],
  [null, 'null'],
])('returns a thrown %j as a string', (thrown, text) => {
  expect(
    failureOf(() => {
      throw thrown;
    }),
  ).toBe(text);
});
