import { describe, expect, test } from 'vitest';
import { button, codeIn, exerciseOn, openEditor, setCode } from '../browser/support/actions.js';
import { violationsOn } from '../browser/support/axe.js';
import { patiently, phone, useSite } from '../browser/support/use-site.js';

const site = useSite();

async function openLesson(options) {
  const page = await site.open('basics/cleanup/', { ...options, reducedMotion: 'reduce' });
  return { page, exercise: exerciseOn(page, 'release-lock') };
}

describe.each([
  ['Monaco', {}],
  ['the simple editor', phone],
])('%s', (_, device) => {
  test('marks an unknown name, an invisible character and a stray parenthesis, and says so in words', async () => {
    const { page, exercise } = await openLesson(device);
    const status = () => exercise.locator('.fl-field-problem').innerText();
    const underlined = () => exercise.locator('.fl-squiggle').allTextContents();
    await setCode(exercise, 'export function f() {\n  const spare = guage.read();\n  alert(1);\n}');
    await expect.poll(underlined, patiently).toEqual(['guage', 'alert']);
    expect(await exercise.locator('.fl-unused').allTextContents()).toEqual(['spare']);
    expect(await status()).toBe('Line 2: guage is not defined.');
    await page.keyboard.press('ArrowUp');
    await expect.poll(status, patiently).toBe('Line 3: alert is not defined.');
    expect(await violationsOn(page, '.fl-field')).toEqual([]);

    await setCode(exercise, "typeof 1 === 'num\u200bber';");
    await expect.poll(status, patiently).toContain('U+200B ZERO WIDTH SPACE');
    await exercise.locator('.fl-invisible').waitFor({ state: 'attached' });

    await setCode(exercise, 'total += item.quantiy);');
    await expect.poll(underlined, patiently).toEqual([')']);
    expect(page.errors).toEqual([]);
  });

  test('keeps the marks of a run from the plain text, until an edit', async () => {
    const { page, exercise } = await openLesson(device);
    const marks = [
      { line: 3, kind: 'threw', text: 'Error: <b>jammed</b>' },
      { line: 4, kind: 'caught', text: 'Error' },
      { line: 99, kind: 'caught', text: 'Beyond the end' },
    ];
    await exercise.evaluate((element, marks) => element.answer.field.markLines(marks), marks);
    const notes = () => exercise.locator('.fl-field-run > *').allTextContents();
    const marked = exercise.locator('.fl-field-body :is([data-run], .fl-run-icon):visible');
    expect(await marked.allTextContents()).toEqual(['  const result = work();\n', '  lock.release();\n']);
    expect(await notes()).toEqual(['Line 3 threw: Error: <b>jammed</b> ', 'Line 4 caught: Error ']);
    const { y } = await marked.first().evaluate((line) => ({ y: line.getBoundingClientRect().y + scrollY }));

    await openEditor(exercise);
    await expect.poll(() => marked.count(), patiently).toBe(2);
    expect(await marked.first().evaluate((line) => line.getBoundingClientRect().y + scrollY)).toBeCloseTo(
      y,
      0,
    );
    expect(await violationsOn(page, '.fl-field')).toEqual([]);
    await page.keyboard.type(' ');
    await expect.poll(() => marked.count(), patiently).toBe(0);
    expect(await notes()).toEqual([]);
  });
});

test('a prediction has no editor to ask until it is answered', async () => {
  const page = await site.open('basics/questions/');
  const fields = page.locator('[data-block="predict"], fl-order').locator('.fl-field');
  expect(await fields.count()).toBeGreaterThan(0);
  expect(await fields.locator('visible=true').count()).toBe(0);
});

test('on a phone, lines wrap alike before and after the editor loads', async () => {
  const { exercise } = await openLesson(phone);
  const code = `throw new Error('${'a long message '.repeat(9)}');\n${'x'.repeat(90)}\n\n  const last = [${'100, '.repeat(20)}];\n`;
  await exercise.evaluate((element, code) => (element.answer.field.value = code), code);
  const layout = (selector) =>
    exercise.locator('.fl-field-body').evaluate((body, selector) => {
      const lines = [...body.querySelectorAll(selector)];
      const overflow = Math.max(...[...body.children].map((child) => child.scrollWidth - child.clientWidth));
      return { height: body.offsetHeight, overflow, lines: lines.map((line) => line.offsetHeight) };
    }, selector);
  const plain = await layout('.fl-line');
  expect(plain.overflow).toBe(0);
  expect(plain.lines[0]).toBeGreaterThan(plain.lines[2] * 3);
  await openEditor(exercise);
  expect(await layout('.pce-line')).toEqual(plain);
});

test('on a phone, the symbol keys type as the keyboard does and never take the focus', async () => {
  const { page, exercise } = await openLesson(phone);
  await setCode(exercise, 'f');
  await page
    .locator(':focus')
    .evaluate((input) => input.addEventListener('blur', () => (window.lostFocus = true)));
  const keys = exercise.getByRole('group', { name: 'Symbols' });
  for (const symbol of ['(', '=>', ')', ';']) await button(keys, symbol).tap();
  expect(await codeIn(exercise)).toBe('f(=>);');
  expect(await page.evaluate(() => window.lostFocus)).toBeUndefined();

  await page.keyboard.type(`${'\n'.repeat(25)}last`);
  const gap = async () =>
    (await keys.boundingBox()).y - (await exercise.locator('.active-line').boundingBox()).y;
  await expect.poll(gap, patiently).toBeGreaterThan(21);
  await page.locator(':focus').blur();
  expect(await keys.isVisible()).toBe(false);
});

test("marks follow the playground's runtime and language", async () => {
  const page = await site.open('playground/');
  const program = page.locator('fl-program');
  const marked = () => program.locator('.fl-squiggle:visible').allInnerTexts();
  await setCode(program, 'document.title = process.title;');
  await expect.poll(marked, patiently).toEqual(['document', 'process']);
  await program.getByLabel('Runtime').selectOption('node');
  await expect.poll(marked, patiently).toEqual(['document']);
  await program.getByLabel('Runtime').selectOption('page');
  await expect.poll(marked, patiently).toEqual(['process']);
  await program.getByLabel('Language').selectOption('ts');
  await setCode(program, 'const title: string = document.title + nope;');
  await expect.poll(marked, patiently).toEqual(['nope']);
  expect(page.errors).toEqual([]);
});
