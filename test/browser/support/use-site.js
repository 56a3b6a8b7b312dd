import { afterAll, afterEach, beforeAll } from 'vitest';
import { launchChromium } from '../../support/chromium.js';
import { base, builtSite } from './sites.js';
import { serveFolder } from './static-server.js';

export const phone = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** For `expect.poll`: long enough for a busy machine. */
export const patiently = { timeout: 30_000 };

/** One Chromium for a test file. `newPage` gives a page with storage of its own, closed after the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());
  return {
    browser: () => browser,
    /** `page.errors` collects uncaught and console errors; `page.requested`, every address asked for. */
    async newPage({ completion = false, ...options } = {}) {
      const context = await browser.newContext({
        viewport: { width: 1360, height: 900 },
        serviceWorkers: 'block',
        ...options,
      });
      const page = Object.assign(await context.newPage(), { errors: [], requested: [] });
      page.on('pageerror', (error) => page.errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
      // Starting TypeScript takes seconds, so it waits until a test asks for it.
      if (!completion && options.serviceWorkers !== 'allow') {
        const { promise, resolve } = Promise.withResolvers();
        page.allowCompletion = resolve;
        await context.route(/\/language-features\./, (route) => promise.then(() => route.continue()));
      }
      context.on('request', (request) => page.requested.push(request.url()));
      return page;
    },
  };
}

/** Serves the `fixture` or the `real` course under a sub-path for a test file. */
export function useSite(name = 'fixture') {
  let server;
  const site = {
    ...useBrowser(),
    url: (path = '') => server.url + path,
    async open(path, options) {
      const page = await site.newPage(options);
      await page.goto(site.url(path));
      return page;
    },
  };
  beforeAll(async () => {
    site.folder = await builtSite(name);
    server = await serveFolder(site.folder, { base });
  });
  afterAll(() => server?.close());
  return site;
}
