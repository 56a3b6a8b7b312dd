import { expect, test } from 'vitest';
import { button, codeIn, exerciseOn } from '../browser/support/actions.js';
import { earlierWork, exportFrom, importInto, storedBy } from '../browser/support/saved-work.js';
import { useSite } from '../browser/support/use-site.js';

const site = useSite();

test('work moves to another browser and merges, and the displaced draft can be restored', async () => {
  const laptop = earlierWork((progress) => {
    progress.recordSubmission('release-lock', '// passing', true);
    progress.records.set('drafts', 'retry-save', {
      code: '// older, from the laptop',
      at: 1000,
      earlier: [],
    });
  });
  const desktop = earlierWork((progress) => {
    progress.recordSubmission('retry-save', '// passing', true);
    progress.exerciseDraft('retry-save').save('// newer');
  });
  const from = await site.open('progress/', laptop.on(site));
  await from.getByLabel('Your name').fill('Zoë 李');
  const file = await exportFrom(from.locator('main'));
  expect(file.name).toMatch(/^fixture-zoë-李-\d{4}-\d\d-\d\d\.json$/);

  const page = await site.open('progress/', desktop.on(site));
  expect(await importInto(page, 'laptop.json', file.text)).toContain('1 more passed exercise');
  expect(await page.locator('[data-figure="exercises"] dd').innerText()).toBe('2 of 3');
  expect(await page.getByLabel('Your name').inputValue()).toBe('Zoë 李');
  await page.goto(site.url('basics/waiting/'));
  expect(await codeIn(exerciseOn(page, 'retry-save'))).toBe('// newer');

  await page.goto(site.url('progress/'));
  await page.getByText('1 earlier version').click();
  await button(page, 'Restore').click();
  await page.goto(site.url('basics/waiting/'));
  expect(await codeIn(exerciseOn(page, 'retry-save'))).toBe('// older, from the laptop');
});

test('a file that is too large or not ours is refused with the reason, and changes nothing', async () => {
  const pass = (progress) => progress.recordSubmission('release-lock', '', true);
  const page = await site.open(
    'progress/',
    earlierWork((progress) => progress.recordHints('retry-save', 1)).on(site),
  );
  const before = await storedBy(page);
  const { file } = earlierWork(pass);
  expect(await importInto(page, 'large.json', file + ' '.repeat(10_000_000))).toContain('over 10 MB');
  expect(await importInto(page, 'package.json', '{"name":"shop"}')).toContain('not an export');
  expect(await importInto(page, 'cut.json', file.slice(0, -20))).toContain('damaged');
  expect(await importInto(page, 'other.json', earlierWork(pass, 'pottery').file)).toContain(
    'another course, “pottery”',
  );
  expect(await storedBy(page)).toEqual(before);
});

test('markup in an imported file shows as text', async () => {
  const markup = '<img src="x" data-planted>';
  const { file } = earlierWork((progress) => {
    progress.setSetting('name', markup);
    progress.setSetting('place', `basics/cleanup#">${markup}`);
    for (const draft of [progress.exerciseDraft('release-lock'), progress.exampleDraft(markup)]) {
      draft.save(markup);
      draft.replace(`</textarea>${markup}`);
    }
    progress.recordAnswer('basics/questions#release-last', markup, true);
    progress.records.putAside(markup, markup);
  });
  const page = await site.open('progress/');
  const planted = () => page.locator('[data-planted]').count();
  expect(await importInto(page, `${markup}.json`, earlierWork(() => {}, markup).file)).toContain(
    `“${markup}”`,
  );
  await importInto(page, 'work.json', file);
  expect(await page.locator('.fl-kept pre').allTextContents()).toEqual([markup, markup, markup]);
  expect(await planted()).toBe(0);
  await page.goto(site.url('record/'));
  expect(await page.locator('.fl-record h2').innerText()).toBe(markup);
  for (const path of ['', 'basics/questions/', 'basics/cleanup/']) {
    await page.goto(site.url(path));
    expect(await planted()).toBe(0);
  }
  expect(await codeIn(exerciseOn(page, 'release-lock'))).toBe(`</textarea>${markup}`);
  expect(page.errors).toEqual([]);
});
