import { expect, test } from 'vitest';
import {
  button,
  codeIn,
  exerciseOn,
  openEditor,
  openWithLanguage,
  press,
  setCode,
  suggestionRows,
  suggestionsFor,
} from '../browser/support/actions.js';
import { violationsOn } from '../browser/support/axe.js';
import { oneLineAnswer } from '../browser/support/fixture-answers.js';
import { patiently, useSite } from '../browser/support/use-site.js';

const site = useSite();

async function openLesson(prepare) {
  const page = await site.newPage({ reducedMotion: 'reduce', completion: true });
  await prepare?.(page);
  await page.goto(site.url('basics/cleanup/'));
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  return { page, keys, exercise: exerciseOn(page, 'release-lock') };
}

/** Whether each corner of a widget is what a click there would reach. */
const isWhollyVisible = (widget) =>
  widget.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const corners = [left + 8, right - 8].flatMap((x) => [top + 8, bottom - 8].map((y) => [x, y]));
    return corners.every((corner) => element.contains(document.elementFromPoint(...corner)));
  });

test('completion arrives by itself, and takes Enter and Tab only once a suggestion is chosen', async () => {
  const { page, keys, exercise } = await openLesson();
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('language-worker'));
  await setCode(exercise, "import { createLock } from './lock.js';\n");
  await started;
  const first = suggestionRows(exercise).first();
  await page.keyboard.type('createLock().acq');
  await first.waitFor();
  await keys('Enter');
  await page.keyboard.type('createLock().rel');
  await first.waitFor();
  await keys('Tab');
  expect(await codeIn(exercise)).toMatch(/\.acq\ncreateLock\(\)\.rel +$/);

  await page.keyboard.type(';createLock().he');
  await first.waitFor();
  await keys('ArrowDown', 'Enter');
  expect(await codeIn(exercise)).toMatch(/\.held$/);

  await page.keyboard.type('.v');
  await first.waitFor();
  await keys('Escape');
  await first.waitFor({ state: 'hidden' });
  expect(await exercise.locator('.monaco-editor :focus').count()).toBe(1);
  await keys('Escape', 'Tab');
  expect(await button(exercise, 'Run').evaluate((run) => run === document.activeElement)).toBe(true);
  expect(page.errors).toEqual([]);
});

test('the list is whole and passes axe in both themes and in the wide view, which Escape does not close', async () => {
  const { page, keys, exercise } = await openLesson();
  await openWithLanguage(exercise);
  const list = exercise.locator('.suggest-widget.visible');
  const backgrounds = [];
  for (const change of ['[data-action="wide"]', '#fl-theme']) {
    await setCode(exercise, `${'\n'.repeat(7)}Promise.`);
    await keys('Control+Space');
    await suggestionRows(exercise).first().waitFor();
    expect(await isWhollyVisible(list)).toBe(true);
    const [box, caret] = [await list.boundingBox(), await exercise.locator('.cursor').boundingBox()];
    const middle = caret.y + caret.height / 2;
    expect(middle < box.y || middle > box.y + box.height, 'clear of the caret').toBe(true);
    expect(await violationsOn(page, '.fl-field')).toEqual([]);
    await keys('Escape');
    await page.locator(change).evaluate((control) => control.click());
    backgrounds.push(
      await exercise
        .locator('.suggest-widget')
        .evaluate((widget) => getComputedStyle(widget).backgroundColor),
    );
  }
  await openEditor(exercise);
  await keys('ControlOrMeta+End', 'Control+Space');
  await suggestionRows(exercise).first().waitFor();
  expect(await violationsOn(page, '.fl-field')).toEqual([]);
  expect(backgrounds[1]).not.toBe(backgrounds[0]);
  expect(await exercise.getAttribute('data-wide')).toBe('');
});

test("a second Ctrl+Space shows a suggestion's documentation", async () => {
  const { keys, exercise } = await openLesson();
  await openWithLanguage(exercise);
  await setCode(exercise, 'parseIn');
  await keys('Control+Space');
  await suggestionRows(exercise).first().waitFor();
  const details = exercise.locator('.suggest-details-container');
  // The key does nothing until the documentation has arrived.
  await expect
    .poll(async () => (await details.isVisible()) || keys('Control+Space'), { ...patiently, interval: 500 })
    .toBe(true);
  await details.getByText('Converts a string to an integer').waitFor();
  expect(await isWhollyVisible(details)).toBe(true);
});

test('an example knows its other file as it now stands', async () => {
  const { page } = await openLesson();
  const example = page.getByRole('group', { name: 'Two files' });
  await example.getByRole('tab', { name: 'prices.js' }).click();
  await setCode(example, 'export const discount = 2;');
  await example.getByRole('tab', { name: 'main.js' }).click();
  expect(await suggestionsFor(example, "import * as all from './prices.js';\nall.dis")).toEqual(['discount']);
});

test("signature help and hover work by keyboard, but a fix exercise's own lines have no hover", async () => {
  const { page, keys, exercise } = await openLesson();
  await openWithLanguage(exercise);
  const hover = exercise.locator('.monaco-hover:visible');
  const showHover = () => keys('ControlOrMeta+k', 'ControlOrMeta+i');
  await keys('ControlOrMeta+End');
  await page.keyboard.type('parseInt(');
  const hints = exercise.locator('.parameter-hints-widget.visible');
  await hints.getByText('Converts a string to an integer').waitFor();
  expect(await violationsOn(page, '.fl-field')).toEqual([]);
  await keys('Escape', 'Home');
  await showHover();
  await hover.getByText('Converts a string to an integer').waitFor();
  expect(await isWhollyVisible(hover)).toBe(true);
  expect(await violationsOn(page, '.fl-field')).toEqual([]);

  const toFunctionName = ['ControlOrMeta+Home', ...Array(3).fill('ControlOrMeta+ArrowRight'), 'ArrowLeft'];
  await keys('Escape', ...toFunctionName);
  await showHover();
  await page.waitForTimeout(1000);
  expect(await hover.count()).toBe(0);
  await keys('End');
  await page.keyboard.type(' // Mine.');
  await keys(...toFunctionName);
  await showHover();
  await hover.getByText('withLock').first().waitFor();
  expect(page.errors).toEqual([]);
});

test('Shift+Alt+F formats in one step of undo, and Option with a letter is left to type', async () => {
  const { page, keys, exercise } = await openLesson();
  const untidy = 'if(a){\nb( 1,2 )\n}';
  await setCode(exercise, untidy);
  await keys('Shift+Alt+F');
  await expect.poll(() => codeIn(exercise), patiently).toBe('if (a) {\n  b(1, 2)\n}');
  await keys('ControlOrMeta+z');
  expect(await codeIn(exercise)).toBe(untidy);

  for (const [key, letter] of Object.entries({ Ï: 'F', Å: 'A', Dead: 'I' })) {
    const init = { key, code: `Key${letter}`, keyCode: letter.charCodeAt(0), altKey: true, shiftKey: true };
    const isLeftAlone = await page
      .locator(':focus')
      .evaluate(
        (input, init) =>
          input.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true })),
        init,
      );
    expect(isLeftAlone, key).toBe(true);
  }
});

test('a browser that saves data gets the marks, and fetches nothing for completion', async () => {
  const { page, exercise } = await openLesson((page) =>
    page.addInitScript(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } })),
  );
  await setCode(exercise, 'guage.read();');
  await exercise.locator('.fl-squiggle').waitFor();
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await press(exercise, 'Submit');
  expect(await button(exercise, 'Format').count()).toBe(0);
  expect(page.requested.filter((url) => url.includes('language-'))).toEqual([]);
});

test.each(['features', 'worker'])(
  'without the language %s, Format says so and the rest works',
  async (part) => {
    const { exercise } = await openLesson((page) =>
      page.context().route(`**/language-${part}.*`, (route) => route.abort()),
    );
    await setCode(exercise, oneLineAnswer);
    await press(exercise, 'Submit');
    expect(await exercise.getAttribute('data-state')).toBe('passed');
    await button(exercise, 'Format').click();
    await exercise.locator('[data-notice]').getByText('Format did not load').waitFor();
  },
);
