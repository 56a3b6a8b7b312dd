import { beforeAll, expect, test } from 'vitest';
import { BUDGETS, firstVerdict, heaviestExercise, openLessons } from '../../bench/browser/downloads.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { openEditor, press } from '../browser/support/actions.js';
import { courseFolders } from '../browser/support/sites.js';
import { patiently, useSite } from '../browser/support/use-site.js';

const site = useSite('real');
let served, course, lessons;

beforeAll(async () => {
  served = { browser: site.browser(), folder: site.folder, url: site.url() };
  course = await loadCourse(courseFolders.real);
  lessons = await openLessons(served, course);
});

test('every lesson opens with at most 80 KB of script and style, and no editor, sandbox, runtime or search', () => {
  expect(lessons.length).toBeGreaterThan(0);
  for (const { lesson, urls, scriptAndStyleKb } of lessons) {
    expect(
      urls.filter((url) =>
        /monaco|simple-editor|language-|sandbox|quickjs|pagefind|_faultline\/(runtime|languages|typescript|package)/.test(
          url,
        ),
      ),
      lesson.id,
    ).toEqual([]);
    expect(scriptAndStyleKb, lesson.id).toBeGreaterThan(0);
    expect(scriptAndStyleKb, lesson.id).toBeLessThanOrEqual(BUDGETS.scriptAndStyleKb);
  }
});

test('no lesson moves as it opens', () => {
  expect(lessons.filter(({ shift }) => shift >= BUDGETS.shift).map(({ lesson }) => lesson.id)).toEqual([]);
});

test.each([
  ['desktop', 'monaco'],
  ['phone', 'simple-editor'],
])('the first verdict of the heaviest exercise is within the budget of a %s', async (device, editor) => {
  const { urls, kb } = await firstVerdict(served, heaviestExercise(course, lessons), device);
  for (const part of [editor, 'sandbox', 'quickjs', '.submit.']) expect(urls.join()).toContain(part);
  expect(kb).toBeLessThanOrEqual(BUDGETS.firstVerdictKb[device]);
});

test('showing a result restyles its own block, and not the whole lesson', async () => {
  const page = await site.open('try-catch-finally/finally/');
  const example = page.locator('fl-program:visible').first();
  await press(example, 'Run');
  await site.browser().startTracing(page, { categories: ['devtools.timeline'] });
  await press(example, 'Run');
  const { traceEvents } = JSON.parse(await site.browser().stopTracing());
  const restyled = traceEvents.flatMap(({ args }) => args?.elementCount ?? []);
  expect(restyled.length).toBeGreaterThan(0);
  expect(Math.max(...restyled)).toBeLessThan((await page.locator('*').count()) / 10);
});

test('all the editors of a page share one Monaco, one TypeScript and one sandbox, which starts at the first focus', async () => {
  const page = await site.open('try-catch-finally/finally/', { completion: true });
  const blocks = await page.locator('fl-program:visible, fl-exercise').all();
  await Promise.all([page.waitForEvent('worker'), openEditor(blocks[0])]);
  for (const block of blocks) {
    await openEditor(block);
    await press(block, 'Run');
  }
  const nameOf = (url) => /[\w-]+(?=\.\w+\.js$)/.exec(url)?.[0];
  await expect
    .poll(() => page.workers().map((worker) => nameOf(worker.url())), patiently)
    .toEqual(['sandbox', 'language-worker']);
  expect(page.requested.filter((url) => url.includes('monaco')).map(nameOf)).toEqual([
    'monaco',
    'monaco-core',
  ]);
});
