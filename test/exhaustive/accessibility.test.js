import { expect, test } from 'vitest';
import { violationsOn } from '../browser/support/axe.js';
import { pageStates, someWork } from '../browser/support/page-states.js';
import { useSite } from '../browser/support/use-site.js';

const site = useSite();

test.each(pageStates)(
  '$name: no WCAG 2.2 AA violation in either theme, and fits a phone',
  async ({ path, prepare }) => {
    const page = await site.open(path, { ...someWork.on(site), reducedMotion: 'reduce' });
    await prepare?.(page);
    // From the top, so that the fixed header covers nothing.
    await page.evaluate(() => scrollTo(0, 0));
    expect(await violationsOn(page)).toEqual([]);

    await page.evaluate(() => document.querySelector('#fl-theme').click());
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    expect(await violationsOn(page)).toEqual([]);

    await page.setViewportSize({ width: 375, height: 667 });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 10_000 })
      .toBe(375);
  },
);
