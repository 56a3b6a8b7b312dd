// A test fails on a correct version with different wording. Check only the
// part of the message that the rules promise.
// @summary Checking the whole message, so that a correct but reworded version
// fails.
import { expect, test } from 'vitest';
import { setSpeed } from './subject.js';

test('stores the lowest and the highest speed', () => {
  const machine = { rpm: 0 };
  setSpeed(machine, 500);
  expect(machine.rpm).toBe(500);
  setSpeed(machine, 14000);
  expect(machine.rpm).toBe(14000);
});

test('refuses a string of digits', () => {
  expect(() => setSpeed({ rpm: 0 }, '3000')).toThrow(TypeError);
});

test('refuses speeds just outside the range', () => {
  expect(() => setSpeed({ rpm: 0 }, 499)).toThrow(RangeError);
  expect(() => setSpeed({ rpm: 0 }, 14001)).toThrow(RangeError);
});

test('refuses NaN', () => {
  expect(() => setSpeed({ rpm: 0 }, NaN)).toThrow(RangeError);
});

test('says which speed it refused', () => {
  expect(() => setSpeed({ rpm: 0 }, 14001)).toThrow(
    'rpm must be from 500 to 14000, got 14001',
  );
});

test('keeps the old speed after a refusal', () => {
  const machine = { rpm: 3000 };
  expect(() => setSpeed(machine, 20000)).toThrow(RangeError);
  expect(machine.rpm).toBe(3000);
});
