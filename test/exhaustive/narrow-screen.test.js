import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { phone, useSite } from '../browser/support/use-site.js';

const site = useSite('real');

test('no page of the course scrolls sideways at 375 px, even with its answers showing', async () => {
  const paths = globSync('**/index.html', { cwd: site.folder }).map((file) =>
    file.replace('index.html', '').replaceAll('\\', '/'),
  );
  expect(paths).toContain('progress/');
  const page = await site.newPage(phone);
  const tooWide = [];
  for (const path of paths) {
    await page.goto(site.url(path));
    const width = await page.evaluate(() => {
      for (const details of document.querySelectorAll('main details')) details.open = true;
      for (const part of document.querySelectorAll('[data-after], .fl-hint, [role="tabpanel"]'))
        part.hidden = false;
      return document.documentElement.scrollWidth;
    });
    if (width > phone.viewport.width) tooWide.push(`/${path} is ${width} px wide`);
  }
  expect(tooWide).toEqual([]);
});
