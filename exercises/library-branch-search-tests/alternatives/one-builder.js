// Builds the branches from a list of answers and errors, so that each scenario
// fits on one line.
import { expect, test } from 'vitest';
import { findCopy } from './subject.js';

const search = (...answers) =>
  findCopy(
    'Beloved',
    answers.map((answer, index) => ({
      name: `Branch ${index}`,
      has() {
        if (answer instanceof Error) throw answer;
        return answer;
      },
    })),
  );
const coded = (code) => Object.assign(new Error('Failed'), { code });

test('skips closed branches', () => {
  expect(search(coded('CLOSED'), true, true, false)).toBe('Branch 1');
  expect(search(coded('CLOSED'), coded('CLOSED'))).toBeNull();
});

for (const failure of [coded('BUSY'), new Error('Failed')]) {
  test(`rethrows when the code is ${failure.code}`, () => {
    let caught;
    try {
      search(false, failure, true);
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(failure);
  });
}
