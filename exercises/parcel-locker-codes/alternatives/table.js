// Lists the refusals in a table and checks class and code with `toThrow`, so no
// helper has to catch the error.
import { expect, test } from 'vitest';
import { collect, LockerError } from './subject.js';

const attempt = (parcel, daysHeld, pin) => () =>
  collect({ parcel, pin: '1111', daysHeld }, pin);

for (const [code, action] of [
  ['EMPTY', attempt(null, 0, '2222')],
  ['WRONG_PIN', attempt('box', 5, '2222')],
  ['EXPIRED', attempt('box', 4, '1111')],
]) {
  test(`refuses with ${code}`, () => {
    expect(action).toThrow(LockerError);
    expect(action).toThrow(expect.objectContaining({ code }));
  });
}

test('accepts day 3, and needs a string', () => {
  expect(attempt('box', 3, '1111')()).toBe('box');
  expect(attempt(null, 3, 1111)).toThrow(TypeError);
});
