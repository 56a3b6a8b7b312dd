import { expect, test } from 'vitest';
import { button, exerciseOn, press, setCode } from './support/actions.js';
import { violationsOn } from './support/axe.js';
import { exerciseFile, oneLineAnswer } from './support/fixture-answers.js';
import { patiently, phone, useSite } from './support/use-site.js';

const site = useSite();

const HIDDEN_TYPO = `export function withLock(lock, work) {
  try {
    lock.acquire();
    return wrok();
  } catch (error) {
    throw new Error('The work failed', { cause: error });
  } finally {
    lock.release();
  }
}`;

async function submit(code, options) {
  const page = await site.open('basics/cleanup/', { reducedMotion: 'reduce', ...options });
  const exercise = exerciseOn(page, 'release-lock');
  await setCode(exercise, code);
  await button(exercise, 'Submit').focus();
  await page.keyboard.press('Enter');
  await exercise.locator('.fl-results').waitFor();
  return { page, exercise };
}

async function tabTo(page, locator) {
  for (let presses = 0; presses < 30; presses++) {
    await page.keyboard.press('Tab');
    if (await locator.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error('Tab never reached it.');
}

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });

test.each([
  ['a desktop', { viewport: { width: 1280, height: 720 } }],
  ['a phone', phone],
])('on %s, a hidden typo comes first, in view, with its story and its lines', async (_, device) => {
  const { page, exercise } = await submit(HIDDEN_TYPO, device);
  const diagnosis = exercise.locator('.fl-diagnosis');
  expect(await diagnosis.innerText()).toMatch(
    /^Line 4 threw ReferenceError: wrok is not defined.*Did you mean work/s,
  );
  expect(await page.locator('#fl-announcer').textContent()).toContain('wrok is not defined');
  await expect.poll(() => isInView(diagnosis), patiently).toBe(true);
  expect(await isInView(exercise.locator('.fl-test[open] > summary'))).toBe(true);
  expect(await exercise.locator('.fl-test[open] .fl-story').innerText()).toMatch(
    /The test called withLock\(.*lock\.acquire\(\).*Line 5 caught.*The work failed\s+Caused by: ReferenceError/s,
  );
  expect(await exercise.getByText('2 more tests fail for the same reason').isVisible()).toBe(true);
  expect(await exercise.locator('.fl-field').innerText()).toMatch(/Line 4 threw.*Line 5 caught/s);

  await tabTo(page, diagnosis.getByRole('button'));
  await page.keyboard.press('Enter');
  await exercise.locator('.fl-field-editor :focus').waitFor({ state: 'attached' });
  expect(await violationsOn(page, '.fl-exercise-outcome')).toEqual([]);
  expect(page.errors).toEqual([]);
});

test('results survive a reload, with no sandbox, and still say when they are stale', async () => {
  const { page, exercise } = await submit(HIDDEN_TYPO);
  const before = await exercise.locator('.fl-results').innerText();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  page.requested.length = 0;
  await page.reload();
  expect(await exercise.locator('.fl-results').innerText()).toBe(before);
  expect(await exercise.locator('.fl-field').innerText()).toContain('Line 4 threw');
  expect(page.requested.join()).not.toContain('sandbox');
  await button(exercise, 'Reset').click();
  expect(await exercise.locator('.fl-results').innerText()).toContain('Your code has changed since.');
});

test('the difference between two values is marked', async () => {
  const { exercise } = await submit(oneLineAnswer.replace('return work()', 'return [work(), 5]'));
  expect(await exercise.locator('.fl-test[open] [data-value="actual"] mark').allInnerTexts()).toEqual([
    '[ ',
    ', 5 ]',
  ]);
});

test('a generated case that fails is told, and can be stepped through', async () => {
  const { exercise } = await submit(oneLineAnswer.replace('return work()', 'return work() || null'));
  const failure = exercise.locator('.fl-test[open]');
  expect(await failure.innerText()).toMatch(
    /does any work.*wrong result.*The test called withLock.*returned null/s,
  );
  await press(failure.page().locator('fl-exercise'), 'Step through this test');
  expect(await exercise.getByRole('slider').isVisible()).toBe(true);
});

test.each([
  ['a desktop', {}],
  ['a phone', phone],
])('on %s, a pass leads to a debrief and on to the next lesson, by keyboard', async (_, device) => {
  const { page, exercise } = await submit(
    `${oneLineAnswer}\nexport function peek(f) { try { f(); } catch {} }`,
    device,
  );
  const debrief = exercise.getByRole('region', { name: 'Debrief' });
  expect(await debrief.innerText()).toMatch(/finally runs however.*Line 2\s+This empty catch/s);
  expect(await exercise.getAttribute('data-state')).toBe('passed');

  for (const name of ['Other ways to write it (2)', 'Mistakes that you avoided (1)']) {
    await tabTo(page, debrief.getByText(name));
    await page.keyboard.press('Enter');
  }
  const text = await debrief.innerText();
  expect(await debrief.locator('pre').first().textContent()).toBe(exerciseFile('release-lock/solution.js'));
  expect(text).toMatch(/With a using declaration.*Releasing the lock in catch alone/s);
  expect(await debrief.locator('[data-change]').count()).toBe(0);
  expect(await violationsOn(page, '.fl-exercise-outcome')).toEqual([]);

  await tabTo(page, debrief.getByRole('link'));
  await page.keyboard.press('Enter');
  await page.waitForURL(site.url('basics/waiting/'));
});

test('an example marks the lines that threw and caught', async () => {
  const page = await site.open('playground/');
  const program = page.locator('fl-program');
  await setCode(program, 'try {\n  null.size;\n} catch (error) {\n  throw new RangeError("Empty");\n}');
  await press(program, 'Run');
  expect(await program.locator('.fl-field').innerText()).toMatch(
    /Line 2 threw: TypeError.*Line 3 caught.*Line 4 threw: RangeError/s,
  );
});
