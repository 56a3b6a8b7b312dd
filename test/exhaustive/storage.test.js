import { expect, test } from 'vitest';
import { parseExport } from '../../src/progress/export-file.ts';
import { button, codeIn, exerciseOn, setCode } from '../browser/support/actions.js';
import { earlierWork, exportFrom, solutionOf, solve, storedBy } from '../browser/support/saved-work.js';
import { patiently, useSite } from '../browser/support/use-site.js';

const site = useSite();
const lesson = 'basics/cleanup/';
const slug = 'release-lock';
const warningOn = (page) => page.locator('[data-storage-warning]');

test('two tabs keep each other’s work, on different exercises and on the same one', async () => {
  const first = await site.open('basics/waiting/');
  const second = await first.context().newPage();
  await second.goto(first.url());
  await setCode(exerciseOn(second, 'retry-cause'), '// second tab');
  await first.bringToFront();
  expect(await solve(first, 'retry-save')).toBe('passed');

  await second.bringToFront();
  const shared = exerciseOn(second, 'retry-save');
  await expect.poll(() => shared.getAttribute('data-state'), patiently).toBe('passed');
  expect(await codeIn(shared)).toBe(solutionOf('retry-save'));
  await setCode(shared, '// changed in the second tab');
  await expect
    .poll(() => codeIn(exerciseOn(first, 'retry-save')), patiently)
    .toBe('// changed in the second tab');

  await first.reload();
  expect(await codeIn(exerciseOn(first, 'retry-cause'))).toBe('// second tab');
  expect(await exerciseOn(first, 'retry-save').getAttribute('data-state')).toBe('passed');
});

test('with storage full, the learner is told, passes, moves on and exports', async () => {
  const page = await site.open(lesson);
  expect(await warningOn(page).isVisible()).toBe(false);
  await page.evaluate(() => {
    for (let size = 2 ** 23, count = 0; size >= 1;) {
      try {
        localStorage.setItem(String(count++), 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  expect(await solve(page, slug)).toBe('passed');
  expect(await warningOn(page).innerText()).toContain('storage is full');
  await page.goto(site.url('basics/waiting/'));
  const { text } = await exportFrom(warningOn(page));
  expect(parseExport(text).work.passes.get(slug).code).toBe(solutionOf(slug));
});

test('with storage blocked, the learner is told at once, passes and exports', async () => {
  const page = await site.newPage();
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied for this document.', 'SecurityError');
        },
      });
    }
  });
  await page.goto(site.url(lesson));
  expect(await warningOn(page).innerText()).toContain('blocks storage');
  expect(await solve(page, slug)).toBe('passed');
  const { text } = await exportFrom(warningOn(page));
  expect(parseExport(text).work.passes.get(slug).code).toBe(solutionOf(slug));
  expect(page.errors).toEqual([]);
});

test('damaged and newer records are set aside, and the rest goes on working', async () => {
  const [damaged, newer] = ['{"version":1,"code":"half an ans', '{"version":9,"proof":"from the future"}'];
  const work = earlierWork((progress, storage) => {
    progress.recordSubmission('retry-save', '', true);
    storage.setItem(`faultline:fixture:drafts:${slug}`, damaged);
    storage.setItem(`faultline:fixture:passes:${slug}`, newer);
  });
  const page = await site.open(lesson, work.on(site));
  expect(await warningOn(page).innerText()).toContain('set aside');
  await button(warningOn(page), 'Dismiss').click();
  expect(await solve(page, slug)).toBe('passed');

  await page.goto(site.url('progress/'));
  await page.getByText('2 records set aside').click();
  expect(await page.locator('[data-set-aside] pre').allInnerTexts()).toEqual([damaged, newer]);
  expect(await page.locator('[data-figure="exercises"] dd').innerText()).toBe('2 of 3');
  expect(await warningOn(page).isVisible()).toBe(false);
  expect(Object.values(await storedBy(page))).toEqual(expect.arrayContaining([damaged, newer]));
  expect(page.errors).toEqual([]);
});
