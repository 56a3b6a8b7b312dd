import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../../src/build/build-site.ts';
import { codeIn, exerciseOn, press, setCode, suggestionsFor } from '../browser/support/actions.js';
import { solutionOf, solve } from '../browser/support/saved-work.js';
import { base, builtSite, copyFixtureCourse, temporaryFolder } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';
import { useBrowser } from '../browser/support/use-site.js';

const browser = useBrowser();
const slowly = { timeout: 90_000 };

/** Opens a page and waits until the course is stored. */
async function firstVisit(folder, path) {
  const server = await serveFolder(folder, { base });
  let stopped;
  const stop = () => (stopped ??= server.close());
  onTestFinished(stop);
  const page = await browser.newPage({ serviceWorkers: 'allow' });
  await page.goto(server.url + path);
  const requestedAtLoad = [...page.requested];
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), slowly)
    .toBe('activated');
  return { page, url: server.url, stop, requestedAtLoad };
}

const storedTests = (page) =>
  page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    const addresses = (await cache.keys())
      .map(({ url }) => url)
      .filter((url) => /_faultline\/.*\.json$/.test(url));
    return addresses.sort();
  });

test('with the server stopped, a lesson never visited is found by search and solved', async () => {
  const { page, stop, requestedAtLoad } = await firstVisit(await builtSite(), '');
  expect(requestedAtLoad.filter((url) => /service-worker|\.wasm|waiting/.test(url))).toEqual([]);
  await stop();
  await page.reload();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('retries');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /^Waiting/ })
    .click();
  await page.waitForURL(/waiting/);
  expect(await solve(page, 'retry-save')).toBe('passed');
  expect(await page.locator('.monaco-editor').count()).toBeGreaterThan(0);
  expect(await suggestionsFor(exerciseOn(page, 'retry-save'), 'structuredC')).toEqual(['structuredClone']);
  expect(page.errors).toEqual([]);
});

test('a release is not taken on while the host answers for one of its files with a page', async () => {
  const server = await serveFolder(await builtSite(), { base });
  onTestFinished(() => server.close());
  const page = await browser.newPage({ serviceWorkers: 'allow' });
  await page
    .context()
    .route('**/*.wasm', (route) => route.fulfill({ contentType: 'text/html', body: '<p>Welcome' }));
  await page.goto(server.url);
  const outcome = await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register('service-worker.js');
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });
  expect(outcome).toBe('redundant');
});

test('after a release, an open page keeps its own tests, a new page gets the new ones, and drafts stay', async () => {
  const out = temporaryFolder();
  cpSync(await builtSite(), out, { recursive: true });
  const { page: old, url, stop } = await firstVisit(out, 'basics/cleanup/');
  const oldTests = await storedTests(old);
  const slug = 'release-lock';
  await setCode(exerciseOn(old, slug), solutionOf(slug));

  const root = copyFixtureCourse();
  const append = (file, text) => {
    const path = join(root, 'exercises', slug, file);
    writeFileSync(path, readFileSync(path, 'utf8') + text);
  };
  append('exercise.md', '\nAlso export `edition`.\n');
  for (const file of ['starter.js', 'solution.js']) append(file, '\nexport const edition = 2;\n');
  append(
    'hidden.test.js',
    "\nimport * as answer from './solution.js';\nimport * as v from 'vitest';\nv.test('names its edition', () => v.expect(answer.edition).toBe(2));\n",
  );
  await buildSite({ root, out, base });

  await old.evaluate(() =>
    navigator.serviceWorker.addEventListener('controllerchange', () => (window.isUpdated = true)),
  );
  const fresh = await old.context().newPage();
  async function expectNewRelease() {
    await fresh.goto(`${url}basics/cleanup/`);
    const exercise = exerciseOn(fresh, slug);
    expect(await exercise.innerText()).toContain('Also export edition');
    expect(await codeIn(exercise)).toBe(solutionOf(slug));
    await press(exercise, 'Submit');
    expect(await exercise.locator('.fl-test[data-status="fail"]').innerText()).toContain('names its edition');
  }
  await expectNewRelease();
  await expect.poll(() => old.evaluate(() => window.isUpdated), slowly).toBe(true);
  await stop();
  await expectNewRelease();

  await old.bringToFront();
  await press(exerciseOn(old, slug), 'Submit');
  expect(await exerciseOn(old, slug).getAttribute('data-state')).toBe('passed');

  // Once no page can need the old release, it is dropped.
  expect((await storedTests(fresh)).length).toBeGreaterThan(oldTests.length);
  await old.close();
  await fresh.reload();
  await expect.poll(() => storedTests(fresh), slowly).toHaveLength(oldTests.length);
}, 300_000);
