import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, exerciseOn, press, setCode } from '../browser/support/actions.js';
import { useSite } from '../browser/support/use-site.js';

const site = useSite('real');
const solution = readFileSync(
  new URL('../../exercises/ballot-box-tests/solution.js', import.meta.url),
  'utf8',
);

test("the verdict on a learner's tests speaks of planted bugs and right code", async () => {
  const page = await site.open('production/testing-error-paths/');
  const exercise = exerciseOn(page, 'ballot-box-tests');
  const verdict = () => exercise.locator('.fl-verdict').innerText();

  await setCode(exercise, "import { test } from 'vitest';\ntest('looks at nothing', () => {});");
  await press(exercise, 'Submit');
  expect(await verdict()).toMatch(/^Your tests catch 0 of \d+ planted bugs/);
  expect(await exercise.locator('[data-action="trace-test"]').count()).toBe(0);

  await setCode(exercise, `${solution}\ntest('too strict', () => expect(1).toBe(2));`);
  await press(exercise, 'Submit');
  expect(await verdict()).toBe('Your tests fail on code that is right.');
  await press(exercise, 'Step through this test');
  expect(await exercise.getByRole('combobox', { name: 'Test' }).inputValue()).toBe('too strict');

  await setCode(exercise, solution);
  await button(exercise, 'Submit').click();
  await exercise.and(page.locator('[data-state="passed"]')).waitFor();
  expect(await verdict()).toBe('Passed. Your tests catch every planted bug.');
});
