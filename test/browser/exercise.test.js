import { expect, test } from 'vitest';
import { button, codeIn, exerciseOn, openEditor, press, setCode } from './support/actions.js';
import { exerciseFile, oneLineAnswer } from './support/fixture-answers.js';
import { patiently, useSite } from './support/use-site.js';

const site = useSite();
const starter = exerciseFile('release-lock/starter.js');

async function openExercise(slug = 'release-lock', lesson = 'cleanup') {
  const page = await site.open(`basics/${lesson}/`);
  const exercise = exerciseOn(page, slug);
  return { page, exercise, results: () => exercise.locator('.fl-results').innerText() };
}

test('the starter fails, an answer typed into Monaco passes, and both code and pass survive a reload', async () => {
  const { page, exercise, results } = await openExercise();
  expect(await exercise.getAttribute('data-state')).toBe('new');

  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('failed');
  expect(await results()).toMatch(
    /1 of 4 tests fails.*releases the lock after a failure.*expected\s+false\s+actual\s+true/is,
  );

  await openEditor(exercise);
  expect(await exercise.locator('.monaco-editor').count()).toBe(1);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(oneLineAnswer);
  await press(exercise, 'Submit');
  expect(await results()).toContain('All 4 tests pass');
  expect(await page.locator('#fl-announcer').textContent()).toContain('All 4 tests pass');

  await page.reload();
  expect(await exercise.getAttribute('data-state')).toBe('passed');
  expect(await exercise.locator('.fl-field pre').innerText()).toContain(oneLineAnswer);
  expect(page.errors).toEqual([]);
  expect(page.requested.filter((url) => !url.startsWith(site.url()))).toEqual([]);
});

test('Run uses only the example tests, shows what they print, and records nothing', async () => {
  const { page, exercise, results } = await openExercise();
  await setCode(
    exercise,
    starter.replace('lock.acquire();', "console.log('<i>taking</i>'); lock.acquire();"),
  );
  await press(exercise, 'Run');
  expect(await results()).toMatch(/The example tests pass.*returns the result.*<i>taking<\/i>/s);
  expect(await exercise.getAttribute('data-state')).toBe('new');
  expect(page.requested.filter((url) => /\.(submit|solution)\./.test(url))).toEqual([]);
});

test('a verdict says when it is no longer for the code in the editor', async () => {
  const { exercise, results } = await openExercise();
  await setCode(exercise, oneLineAnswer);
  await press(exercise, 'Submit');
  expect(await results()).not.toContain('has changed');
  await button(exercise, 'Reset').click();
  expect(await results()).toContain('Your code has changed since.');
  await button(exercise, 'Undo').click();
  expect(await results()).not.toContain('has changed');
});

test('tests that an endless loop kept from running are not counted as passing', async () => {
  const { exercise, results } = await openExercise();
  await setCode(exercise, 'export function withLock() { for (;;); }');
  await press(exercise, 'Submit');
  expect(await results()).toMatch(/1 of 4 tests fails.*Time limit.*3 tests were not run/s);
  expect(await results()).not.toContain('passing');
});

test('a known mistake gets its likely cause', async () => {
  const { exercise } = await openExercise();
  await setCode(exercise, exerciseFile('release-lock/mistakes/only-on-failure.js'));
  await press(exercise, 'Submit');
  expect(await exercise.locator('.fl-cause').innerText()).toContain(
    'releases the lock only when the work fails',
  );
});

test('frames lead to their line, in the answer and in a helper', async () => {
  const { page, exercise } = await openExercise();
  await setCode(exercise, 'export function withLock(lock) {\n  lock.acquire();\n  lock.acquire(2);\n}');
  await press(exercise, 'Run');

  await exercise.getByRole('button', { name: 'lock.js, line 5' }).click();
  expect(await exercise.locator('[data-marked]:visible').innerText()).toContain('already held');

  await exercise.getByRole('button', { name: 'solution.js, line 3' }).click();
  await exercise.locator('.fl-field-editor :focus').waitFor({ state: 'attached' });
  await page.keyboard.type('x');
  expect((await codeIn(exercise)).split('\n')[2]).toBe('  x');
});

test('back-off is graded on the virtual clock and shown as a timeline', async () => {
  const { exercise } = await openExercise('retry-save', 'waiting');
  await press(exercise, 'Submit');
  const rows = (change) => exercise.locator(`.fl-timeline [data-change="${change}"] samp`).allInnerTexts();
  expect(await rows('missing')).toEqual(['wait 2000']);
  expect(await rows('extra')).toEqual(['wait 1000']);
  expect(await exercise.locator('.fl-timeline .fl-time').last().innerText()).toBe('6 s');
});

test('a syntax error is marked while typing, and cleared when mended', async () => {
  const { page, exercise } = await openExercise();
  const problem = () => exercise.locator('.fl-field-problem').innerText();
  await setCode(exercise, 'const fine = 1;\nconst broken = ');
  await page.keyboard.type(';');
  await expect.poll(problem, patiently).toBe("Line 2: Unexpected token ';'");
  await exercise.locator('.fl-squiggle').first().waitFor();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('2');
  await expect.poll(problem, patiently).toBe('');
});

test('hints come one at a time and stay', async () => {
  const { page, exercise } = await openExercise();
  const shown = () => exercise.locator('.fl-hint:visible').count();
  expect(await shown()).toBe(0);
  await button(exercise, 'Hint').click();
  await page.reload();
  expect(await shown()).toBe(1);
  await button(exercise, 'Hint').click();
  await button(exercise, 'Hint').click();
  expect(await shown()).toBe(2);
  expect(await exercise.locator('[data-notice]').innerText()).toBe('That was the last hint.');
});

test('Reset can be undone, even when pressed twice and after a reload', async () => {
  const { page, exercise } = await openExercise();
  await setCode(exercise, '// my work');
  await button(exercise, 'Reset').dblclick();
  expect(await codeIn(exercise)).toBe(starter);
  await page.reload();
  await button(exercise, 'Undo').click();
  expect(await codeIn(exercise)).toBe('// my work');
});

test('the last passing answer can be restored', async () => {
  const { exercise } = await openExercise();
  await setCode(exercise, oneLineAnswer);
  await press(exercise, 'Submit');
  await setCode(exercise, '// an experiment');
  await button(exercise, 'Restore my passing answer').click();
  expect(await codeIn(exercise)).toBe(oneLineAnswer);
});

test('the solution is fetched only after a confirmation, and shown as a difference', async () => {
  const { page, exercise } = await openExercise();
  await press(exercise, 'Submit');
  await button(exercise, 'Solution').click();
  await button(exercise, 'Keep trying').click();
  expect(await page.content()).not.toMatch(/SOLUTION_MARK|HIDDEN_MARK/);
  expect(page.requested.filter((url) => url.includes('.solution.'))).toEqual([]);

  await button(exercise, 'Solution').click();
  await press(exercise, 'Show it');
  const lines = async (change) =>
    (await exercise.locator(`.fl-solution [data-change="${change}"]`).allTextContents()).join('');
  expect(await lines('added')).toContain('} finally {');
  expect(await lines('removed')).toContain('const result = work();');
  expect(await lines('same')).toContain('lock.acquire();');
  expect(await codeIn(exercise)).toBe(starter);
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).toContain('solutionViewedAt');
});

test('a stage starts from the previous one or from the reference', async () => {
  const { page, exercise: stage } = await openExercise('retry-cause', 'waiting');
  await button(stage, 'Start from my previous stage').click();
  expect(await stage.locator('[data-notice]').innerText()).toContain('no answer to the previous stage');

  await setCode(exerciseOn(page, 'retry-save'), '// my first stage');
  await button(stage, 'Start from my previous stage').click();
  expect(await codeIn(stage)).toBe('// my first stage');

  await button(stage, 'Start from the reference').click();
  expect(await codeIn(stage)).toBe('// my first stage');
  await press(stage, 'Show it');
  expect(await codeIn(stage)).toBe(exerciseFile('retry-cause/starter.js'));
  await button(stage, 'Undo').click();
  expect(await codeIn(stage)).toBe('// my first stage');
});

test('the wide view fills the window, keeps the focus, and returns to the same place', async () => {
  const { page, exercise } = await openExercise();
  await button(exercise, 'Wide view').scrollIntoViewIfNeeded();
  const before = await exercise.boundingBox();
  await button(exercise, 'Wide view').click();
  expect(await exercise.locator('.fl-exercise-frame').boundingBox()).toMatchObject({
    x: 0,
    y: 0,
    height: 900,
  });
  expect(await page.locator('header.header').getAttribute('inert')).toBe('');
  await page.keyboard.press('Escape');
  expect(await exercise.boundingBox()).toEqual(before);
  expect(await page.locator('[inert]').count()).toBe(0);
});
