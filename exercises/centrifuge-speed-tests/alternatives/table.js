// Generates the tests from lists of values, so every refusal checks the machine
// and a new case takes one line.
import { expect, test } from 'vitest';
import { setSpeed } from './subject.js';

for (const rpm of [500, 8000, 14000]) {
  test(`accepts ${rpm}`, () => {
    const machine = { rpm: 0 };
    setSpeed(machine, rpm);
    expect(machine).toEqual({ rpm });
  });
}

for (const [rpm, type] of [
  [499, RangeError],
  [14001, RangeError],
  [NaN, RangeError],
  ['900', TypeError],
]) {
  test(`refuses ${rpm}`, () => {
    const machine = { rpm: 700 };
    expect(() => setSpeed(machine, rpm)).toThrow(type);
    if (type === RangeError)
      expect(() => setSpeed(machine, rpm)).toThrow(String(rpm));
    expect(machine.rpm).toBe(700);
  });
}
