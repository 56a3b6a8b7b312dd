// The speeds you refuse are far outside the range, so a limit that is out by
// one goes unnoticed. Try the first value beyond each end.
// @summary Testing refusals only far outside the range, which misses off-by-one
// limits.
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
  expect(() => setSpeed({ rpm: 0 }, 100)).toThrow(RangeError);
  expect(() => setSpeed({ rpm: 0 }, 20000)).toThrow(RangeError);
});

test('refuses NaN', () => {
  expect(() => setSpeed({ rpm: 0 }, NaN)).toThrow(RangeError);
});

test('says which speed it refused', () => {
  expect(() => setSpeed({ rpm: 0 }, 20000)).toThrow('20000');
});

test('keeps the old speed after a refusal', () => {
  const machine = { rpm: 3000 };
  expect(() => setSpeed(machine, 20000)).toThrow(RangeError);
  expect(machine.rpm).toBe(3000);
});
