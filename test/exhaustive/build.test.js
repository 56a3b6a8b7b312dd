import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildSite } from '../../src/build/build-site.ts';
import { button, exerciseOn, press } from '../browser/support/actions.js';
import { builtSite, copyFixtureCourse } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';
import { useBrowser } from '../browser/support/use-site.js';

const browser = useBrowser();

/** The built files that hold a text. The search index is unpacked first. */
function filesHolding(folder, pattern) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .filter(({ parentPath, name }) => {
      const bytes = readFileSync(join(parentPath, name));
      return pattern.test(String(name.includes('.pf_') ? gunzipSync(bytes) : bytes));
    })
    .map(({ name }) => name.replace(/\.[\da-f]{16}\./, '.'))
    .sort();
}

function edit(root, path, change) {
  writeFileSync(join(root, path), change(readFileSync(join(root, path), 'utf8')));
}

test('what gives an answer away is only in on-demand files, and private tests are nowhere', async () => {
  const site = await builtSite();
  expect(filesHolding(site, /kiln/)).toContainEqual(expect.stringContaining('.pf_fragment'));
  expect(filesHolding(site, /HIDDEN_MARK/)).toEqual(['release-lock.submit.json']);
  expect(filesHolding(site, /FEEDBACK_MARK/).filter((name) => !name.endsWith('.json'))).toEqual([]);
  expect(filesHolding(site, /SOLUTION_MARK/)).toEqual([
    'release-lock.debrief.json',
    'release-lock.solution.json',
    'retry-cause.starter.json',
    'retry-save.debrief.json',
    'retry-save.solution.json',
  ]);
  expect(filesHolding(site, /PRIVATE_MARK|CHECK_FENCE_MARK/)).toEqual([]);
});

describe('a course outside the package, with its own settings and files saved on Windows', () => {
  let root, out;

  beforeAll(async () => {
    root = copyFixtureCourse();
    const settings = {
      solutions: false,
      language: 'de',
      strings: {
        'aside.note': 'Merke',
        'exercise.submit': 'Abgeben',
        'results.failed': '{count} von {total}',
      },
    };
    edit(root, 'faultline.config.json', (text) => JSON.stringify({ ...JSON.parse(text), ...settings }));
    writeFileSync(
      join(root, 'lessons/basics/kiln.svg'),
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
    );
    edit(root, 'lessons/basics/cleanup.mdx', (text) =>
      Buffer.from(`\uFEFF${text}\n![A kiln](./kiln.svg)\n`.replaceAll('\n', '\r\n'), 'utf16le'),
    );
    ({ out } = await buildSite({ root }));
  });

  test('is written to _site, and leaves no scratch folder', () => {
    expect(out).toBe(join(root, '_site'));
    expect(readdirSync(join(root, '.faultline')).sort()).toEqual(['.gitignore', 'results.json']);
  });

  test('ships no solution when they are switched off, not even as the start of a stage', () => {
    expect(filesHolding(out, /SOLUTION_MARK|PRIVATE_MARK/)).toEqual([]);
  });

  test('works at the root of a host, in its own words', async ({ onTestFinished }) => {
    const server = await serveFolder(out);
    onTestFinished(server.close);
    const page = await browser.newPage();
    await page.goto(`${server.url}basics/cleanup/`);
    const exercise = exerciseOn(page, 'release-lock');
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
    expect(await page.locator('fl-program').first().innerText()).toContain("(reading 'city')");
    expect(await page.locator('.starlight-aside__title').innerText()).toBe('Merke');
    expect(await button(exercise, 'Solution').count()).toBe(0);
    await press(exercise, 'Abgeben');
    expect(await exercise.locator('.fl-verdict').innerText()).toBe('1 von 4');
    await page.getByAltText('A kiln').scrollIntoViewIfNeeded();
    await page.getByAltText('A kiln').evaluate((image) => image.decode());
    expect(page.errors).toEqual([]);
  });

  test('keeps the last good site when a page fails to render, and names the lesson', async () => {
    const before = readFileSync(join(out, 'basics/waiting/index.html'), 'utf8');
    edit(root, 'lessons/basics/waiting.mdx', (text) => `${text}\n![Gone](./gone.png)\n`);
    await expect(buildSite({ root })).rejects.toThrow(/lessons\/basics\/waiting\.mdx/);
    expect(readFileSync(join(out, 'basics/waiting/index.html'), 'utf8')).toBe(before);
  });
});

test('an unknown slug stops the build with the file, the fault and the fix', async () => {
  const root = copyFixtureCourse();
  edit(root, 'lessons/basics/cleanup.mdx', (text) => text.replace('release-lock', 'release-lok'));
  await expect(buildSite({ root })).rejects.toThrow(
    /lessons\/basics\/cleanup\.mdx:\d+: .*"release-lok".*Fix: .*release-lock/s,
  );
  expect(existsSync(join(root, '_site'))).toBe(false);
});
