// Your tests seem to be content with any error at all. Tell `toThrow` which
// type each rule promises.
// @summary Calling `toThrow` without a type, so that the wrong type of error
// passes.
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
  expect(() => setSpeed({ rpm: 0 }, '3000')).toThrow();
});

test('refuses speeds just outside the range', () => {
  expect(() => setSpeed({ rpm: 0 }, 499)).toThrow();
  expect(() => setSpeed({ rpm: 0 }, 14001)).toThrow();
});

test('refuses NaN', () => {
  expect(() => setSpeed({ rpm: 0 }, NaN)).toThrow();
});

test('says which speed it refused', () => {
  expect(() => setSpeed({ rpm: 0 }, 14001)).toThrow('14001');
});

test('keeps the old speed after a refusal', () => {
  const machine = { rpm: 3000 };
  expect(() => setSpeed(machine, 20000)).toThrow();
  expect(machine.rpm).toBe(3000);
});
