import { expect, test } from 'vitest';
import {
  button,
  codeIn,
  exerciseOn,
  openEditor,
  press,
  setCode,
  untilIdle,
} from '../browser/support/actions.js';
import { oneLineAnswer } from '../browser/support/fixture-answers.js';
import { patiently, phone, useSite } from '../browser/support/use-site.js';

const site = useSite();
const lesson = 'basics/cleanup/';

async function openLesson({ options, prepare } = {}) {
  const page = await site.newPage(options);
  await prepare?.(page);
  await page.goto(site.url(lesson));
  return { page, exercise: exerciseOn(page, 'release-lock'), example: page.locator('fl-program').first() };
}

const isFocused = (locator) => locator.evaluate((element) => element.contains(document.activeElement));

test('an exercise is solved by keyboard alone, and no editor on the way traps Tab', async () => {
  const { page, exercise } = await openLesson({ options: { completion: true } });
  const field = exercise.locator('.fl-field');
  for (let presses = 0; !(await isFocused(field)); presses++) {
    expect(presses).toBeLessThan(80);
    await page.keyboard.press('Tab');
  }
  await field.locator('.monaco-editor :focus').waitFor({ state: 'attached' });
  expect(await field.getByText('Escape, then Tab, leaves the editor').isVisible()).toBe(true);

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Tab');
  await page.keyboard.type(oneLineAnswer);
  expect(await codeIn(exercise)).toBe(`  ${oneLineAnswer}`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await exercise.getByText('The example tests pass').waitFor();

  for (const key of ['Escape', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await untilIdle(exercise);
  expect(await exercise.getAttribute('data-state')).toBe('passed');
});

test('an exercise is solved on a 375 px touch screen, without Monaco or autocorrect', async () => {
  const { page, exercise } = await openLesson({ options: phone });
  await exercise.locator('.fl-field-body').tap();
  const content = exercise.locator('.pce-textarea:focus');
  for (const [name, value] of Object.entries({
    autocorrect: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  })) {
    expect(await content.getAttribute(name)).toBe(value);
  }
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(`${oneLineAnswer} // `);
  await page.keyboard.insertText('’');
  await expect.poll(() => codeIn(exercise), patiently).toBe(`${oneLineAnswer} // '`);
  await button(exercise, 'Submit').tap();
  await exercise.and(page.locator('[data-state="passed"]')).waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(page.requested.filter((url) => url.includes('monaco'))).toEqual([]);
});

test('Monaco takes over without moving the code or losing what was typed while it loaded', async () => {
  const gate = Promise.withResolvers();
  const prepare = (page) => page.route(/monaco\./, (route) => gate.promise.then(() => route.continue()));
  const { page, example } = await openLesson({ prepare });
  await example.locator('textarea').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('async ');
  const keyword = (root) => example.locator(root).getByText('async').first().boundingBox();
  const [box, text] = [await example.boundingBox(), await keyword('.fl-field-plain pre')];

  gate.resolve();
  await example.locator('.monaco-editor :focus').waitFor({ state: 'attached' });
  expect(await example.boundingBox()).toEqual(box);
  // Monaco replaces a line as it colours it.
  await expect
    .poll(async () => Math.abs((await keyword('.view-lines')).y - text.y), patiently)
    .toBeLessThan(4);
  await page.keyboard.type('X');
  expect(await codeIn(example)).toMatch(/^async Xfunction city/);
});

test('the simple editor is a setting that keeps the code and outlasts the page', async () => {
  const { page, exercise } = await openLesson();
  await setCode(exercise, 'let a = ;');
  await exercise.getByLabel('Simple editor').check();
  expect(await exercise.locator('.pce-textarea').inputValue()).toBe('let a = ;');
  await exercise.locator('.fl-squiggle').waitFor();
  await page.reload();
  await openEditor(exercise);
  expect(await exercise.locator('.prism-code-editor').count()).toBe(1);
  expect(page.errors).toEqual([]);
});

test('the simple editor indents, colours, underlines the fault, undoes a reset and lets Tab out', async () => {
  const { page, exercise } = await openLesson({ options: phone });
  const typed = 'if (a) {\n  let b = 1 oops;\n}';
  await setCode(exercise, 'if (a) ');
  await page.keyboard.type('{\nlet b = 1 oops;');
  expect(await codeIn(exercise)).toBe(typed);

  const colourOf = (text) =>
    exercise
      .locator('.pce-line')
      .getByText(text, { exact: true })
      .evaluate((token) => getComputedStyle(token).color);
  expect(new Set(await Promise.all(['let', '1', ';'].map(colourOf))).size).toBe(3);
  const mark = await exercise.locator('.fl-squiggle', { hasText: 'oops' }).boundingBox();
  const semicolon = await exercise.locator('.pce-line').getByText(';', { exact: true }).boundingBox();
  expect(mark.x + mark.width).toBeCloseTo(semicolon.x, 0);
  expect(mark.y).toBeCloseTo(semicolon.y, 0);

  await button(exercise, 'Reset').tap();
  expect(await codeIn(exercise)).toMatch(/^export/);
  expect(await exercise.locator('.fl-squiggle').count()).toBe(0);
  await openEditor(exercise);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await codeIn(exercise)).toBe(typed);

  for (const key of ['ControlOrMeta+Home', 'Tab', 'Escape', 'Tab']) await page.keyboard.press(key);
  expect(await codeIn(exercise)).toBe(`  ${typed}`);
  expect(await isFocused(exercise.locator('.fl-field'))).toBe(false);
  expect(page.errors).toEqual([]);
});

test('the simple editor stands in when Monaco cannot be loaded', async () => {
  const { exercise } = await openLesson({
    prepare: (page) => page.route(/monaco\./, (route) => route.abort()),
  });
  await setCode(exercise, oneLineAnswer);
  expect(await exercise.locator('.prism-code-editor').count()).toBe(1);
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
});

test('with no editor at all, the text area still works', async () => {
  const prepare = (page) => page.route(/(monaco|simple-editor)\./, (route) => route.abort());
  const { exercise } = await openLesson({ prepare });
  await exercise.locator('textarea').fill(oneLineAnswer);
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
});

test('a character typed just before leaving is there on return, in a styled editor that works', async () => {
  const { page, exercise } = await openLesson();
  await openEditor(exercise);
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('Q');
  await page.goto(site.url());
  await page.getByRole('link', { name: 'Waiting' }).click();
  await page.waitForURL(/waiting/);
  await page.goBack();
  await page.goBack();

  expect(await codeIn(exercise)).toMatch(/^Qexport/);
  await openEditor(exercise);
  expect(
    await exercise
      .locator('.view-lines')
      .evaluate((lines) => getComputedStyle(lines.firstElementChild).position),
  ).toBe('absolute');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('Z');
  expect(await codeIn(exercise)).toMatch(/^ZQexport/);
});

test('arrow keys move between file tabs', async () => {
  const { page, exercise } = await openLesson();
  await exercise.getByRole('tab', { name: 'solution.js' }).focus();
  await page.keyboard.press('ArrowLeft');
  expect(await exercise.getByRole('tabpanel').innerText()).toContain('function createLock');
});
