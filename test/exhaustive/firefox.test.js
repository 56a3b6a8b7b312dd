import { expect, onTestFinished, test } from 'vitest';
import { launchFirefox } from '../browser/support/firefox.js';
import { base, builtSite } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';

const exercise = '[data-exercise="release-lock"]';
const answer =
  'export function withLock(lock, work) { lock.acquire(); try { return work(); } finally { lock.release(); } }';

test('an exercise is failed, solved and remembered in Firefox', async ({ skip }) => {
  const browser = await launchFirefox(skip);
  const server = await serveFolder(await builtSite(), { base });
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${server.url}basics/cleanup/`);

  await page.click(`${exercise} [data-action="submit"]`);
  await page.waitForSelector(`${exercise}[data-state="failed"]`);
  await page.click(`${exercise} .fl-field-body`);
  await page.waitForSelector(`${exercise} .fl-field-editor :focus`);
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('a');
  await page.keyboard.up(modifier);
  await page.keyboard.press('Backspace');
  await page.keyboard.type(answer);
  await page.click(`${exercise} [data-action="submit"]`);
  await page.waitForSelector(`${exercise}[data-state="passed"]`);

  await page.reload();
  await page.waitForSelector(`${exercise}[data-state="passed"]`);
  expect(await page.$eval(`${exercise} textarea`, ({ value }) => value)).toContain(
    'finally { lock.release();',
  );
  expect(errors).toEqual([]);
}, 300_000);
