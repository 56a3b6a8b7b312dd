import { expect, test } from 'vitest';
import { button } from '../browser/support/actions.js';
import { phone, useSite } from '../browser/support/use-site.js';

const site = useSite();

test('the home page has failing code to run on its first screen', async () => {
  const page = await site.open('');
  const { y, height } = await page.locator('fl-program').boundingBox();
  expect(y + height).toBeLessThan(900);
  await page.getByRole('link', { name: 'Start the course' }).click();
  await page.waitForURL(site.url('basics/cleanup/'));
});

test('a lesson says how long it takes, what it teaches and what it builds on', async () => {
  const page = await site.open('basics/waiting/');
  const title = page.locator('.fl-title');
  expect(await title.innerText()).toMatch(
    /Lesson 2.*10 min.*2 exercises.*Waiting.*Back off between attempts/s,
  );
  await title.getByRole('link', { name: 'Cleaning up' }).click();
  await page.getByRole('link', { name: 'next lesson' }).click();
  await page.waitForURL(site.url('basics/waiting/#retries'));
});

test('tags in code and in a task stay text', async () => {
  const text = await (await site.open('basics/cleanup/')).locator('main').innerText();
  expect(text).toContain('// <b>always</b>');
  expect(text).toContain('such as an <Error>.');
});

test('search loads on demand and finds a lesson, within the content policy', async () => {
  const page = await site.open('');
  expect(page.requested.filter((url) => url.includes('pagefind'))).toEqual([]);
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('kiln');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /Cleaning up/ })
    .click();
  await page.waitForURL(site.url('basics/cleanup/'));
  expect(page.errors).toEqual([]);
});

test('the theme follows the system until it is chosen', async () => {
  const page = await site.open('', { colorScheme: 'dark' });
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  await button(page, 'Dark theme').click();
  await page.reload();
  expect(await page.locator('html').getAttribute('data-theme')).toBe('light');
});

test('a wrong address gets the 404 page, whose menu works on a phone', async () => {
  const page = await site.open('no/such/page/', phone);
  expect(await page.locator('h1').innerText()).toBe('Page not found');
  await button(page, 'Menu').tap();
  await page.getByRole('link', { name: 'Waiting' }).tap();
  await page.waitForURL(site.url('basics/waiting/'));
});

test('the content policy blocks an injected script', async () => {
  const page = await site.open('');
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return window.ran;
  });
  expect(ran).toBeUndefined();
});
