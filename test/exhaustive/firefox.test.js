import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/find-browser.js';
import { base, builtSite } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';

const exercise = '[data-exercise="release-lock"]';
const answer =
  'export function withLock(lock, work) { lock.acquire(); try { return work(); } finally { lock.release(); } }';

test('an exercise is failed, solved and remembered in Firefox', async ({ skip }) => {
  const executablePath = await findFirefox();
  if (!executablePath) {
    console.error('WARNING: THE FIREFOX TEST DID NOT RUN. Install Firefox, or set FIREFOX_PATH.');
    skip('no Firefox was found');
  }
  const server = await serveFolder(await builtSite(), { base });
  onTestFinished(() => server.close());
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: 90_000,
    defaultViewport: { width: 1360, height: 900 },
  });
  onTestFinished(() => browser.close());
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
