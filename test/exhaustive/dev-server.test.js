import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDevServer } from '../../src/build/dev-server.ts';
import { exerciseOn, press, setCode, suggestionsFor } from '../browser/support/actions.js';
import { oneLineAnswer } from '../browser/support/fixture-answers.js';
import { copyFixtureCourse } from '../browser/support/sites.js';
import { useBrowser } from '../browser/support/use-site.js';

const browser = useBrowser();
const lesson = 'lessons/basics/cleanup.mdx';
let root, server;

function replaceIn(path, before, after) {
  writeFileSync(join(root, path), readFileSync(join(root, path), 'utf8').replace(before, after));
}

/** Opens a page and waits until it is listening for reloads. */
async function open(path) {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await Promise.all([connected, page.goto(server.url + path)]);
  return page;
}

beforeAll(async () => {
  root = copyFixtureCourse();
  replaceIn(lesson, 'release-lock', 'not-yet');
  server = await startDevServer({ root, port: 0 });
});
afterAll(() => server?.close());

test('a course that is broken from the start shows its problem, then the lesson once it is mended', async () => {
  const page = await open('basics/cleanup/');
  expect(await page.locator('.fl-problems').innerText()).toMatch(
    /lessons\/basics\/cleanup\.mdx:\d+.*"not-yet".*Fix:/s,
  );
  replaceIn(lesson, 'not-yet', 'release-lock');
  await exerciseOn(page, 'release-lock').waitFor();
});

test('a saved lesson, starter and hidden test show without a reload by hand', async () => {
  const page = await open('basics/cleanup/');
  const exercise = exerciseOn(page, 'release-lock');
  replaceIn(lesson, 'A kiln that', 'An oven that');
  await page.getByText('An oven that').waitFor();

  replaceIn('exercises/release-lock/hidden.test.js', "toThrow('jammed')", "toThrow('another message')");
  replaceIn('exercises/release-lock/starter.js', 'export', '// Begin here.\nexport');
  await exercise.locator('pre', { hasText: 'Begin here' }).waitFor();
  await page.waitForLoadState('networkidle');
  await setCode(exercise, oneLineAnswer);
  await press(exercise, 'Submit');
  expect(await exercise.locator('.fl-results').innerText()).toContain('another message');
  expect(await suggestionsFor(exercise, 'structuredC')).toEqual(['structuredClone']);
});

test('a mistake made while it runs appears in the page, and a new lesson gets an address', async () => {
  const page = await open('basics/waiting/');
  const added = join(root, 'lessons/basics/added.mdx');
  writeFileSync(added, '---\ndescription: New.\norder: 99\n---\n\nFresh words.\n');
  expect(await page.locator('.fl-problems').innerText()).toMatch(/lessons\/basics\/added\.mdx.*title/s);
  replaceIn('lessons/basics/added.mdx', '---\n', '---\ntitle: Added\n');
  await page.locator('[data-lesson="basics/added"]').click();
  await page.getByText('Fresh words.').waitFor();
});

test('a port in use is refused as any server refuses it', async () => {
  const port = Number(new URL(server.url).port);
  await expect(startDevServer({ root, port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
