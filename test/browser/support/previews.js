import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { buildSite } from '../../../src/build/build-site.ts';
import { encodeShare } from '../../../src/site/playground/share-link.ts';
import { faultline } from '../../support/command-line.js';
import { folderWith } from '../../support/course-folder.js';
import { press } from './actions.js';
import { base } from './sites.js';
import { serveFolder } from './static-server.js';
import { useBrowser } from './use-site.js';

/** Serves lessons with pages, and the exercises that `new exercise` makes for a form and for React. */
export function usePreviewSite() {
  let server;
  const site = {
    ...useBrowser(),
    root: folderWith(),
    url: (path) => server.url + path,
    async open(path, options) {
      const page = await site.newPage(options);
      await page.goto(site.url(path));
      return page;
    },
    /** Opens a page program in the playground. */
    async playground(work, options) {
      const link = await encodeShare({ runtime: 'page', language: 'js', html: '', ...work });
      const page = await site.open(`playground/${link}`, options);
      await page.locator('[data-shared]').waitFor();
      return page.locator('fl-program');
    },
  };
  beforeAll(async () => {
    const { root } = site;
    cpSync(fileURLToPath(new URL('../fixtures/previews', import.meta.url)), root, { recursive: true });
    await faultline(root, 'new', 'exercise', 'form', '--runtime', 'page');
    await faultline(root, 'new', 'exercise', 'boundary', '--language', 'jsx');
    await buildSite({ root, out: join(root, '_site'), base });
    server = await serveFolder(join(root, '_site'), { base });
  });
  afterAll(() => server?.close());
  return site;
}

export const frameOf = (block) => block.frameLocator('iframe');

export const untilState = (block, state) => block.locator(`fl-preview[data-state="${state}"]`).waitFor();

export async function startPreview(block) {
  await press(block, 'Run');
  await untilState(block, 'live');
  return frameOf(block);
}

export const flip = (block, name) => block.getByRole('switch', { name }).click();

export const printed = (block) => block.locator('.fl-console samp').allInnerTexts();

export const requests = (block) => block.locator('.fl-requests li').allTextContents();
