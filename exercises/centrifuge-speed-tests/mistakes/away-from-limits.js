// The speeds you accept are comfortably inside the range. Faults live at its
// very edges.
// @summary Testing only a mid-range valid speed, which misses a guard that
// refuses its limits.
import { expect, test } from 'vitest';
import { setSpeed } from './subject.js';

test('stores a speed', () => {
  const machine = { rpm: 0 };
  setSpeed(machine, 3000);
  expect(machine.rpm).toBe(3000);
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
  expect(() => setSpeed({ rpm: 0 }, 14001)).toThrow('14001');
});

test('keeps the old speed after a refusal', () => {
  const machine = { rpm: 3000 };
  expect(() => setSpeed(machine, 20000)).toThrow(RangeError);
  expect(machine.rpm).toBe(3000);
});
