import { launch } from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { findFirefox } from '../../../scripts/find-browser.js';

/** A Firefox that is closed when the test ends. Where there is none, the test is skipped with a warning. */
export async function launchFirefox(skip) {
  const executablePath = await findFirefox();
  if (!executablePath) {
    console.error('WARNING: THE FIREFOX TEST DID NOT RUN. Install Firefox, or set FIREFOX_PATH.');
    skip('no Firefox was found');
  }
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: 90_000,
    defaultViewport: { width: 1360, height: 900 },
  });
  onTestFinished(() => browser.close());
  return browser;
}
