import { expect, test } from 'vitest';
import { button, exerciseOn, press } from './support/actions.js';
import { violationsOn } from './support/axe.js';
import { earlierWork, solve, storedBy } from './support/saved-work.js';
import { patiently, useSite } from './support/use-site.js';

const site = useSite();
const DAY = 86_400_000;

test('a pass ticks the sidebar, earns points and moves Continue on', async () => {
  const page = await site.open('');
  const start = page.locator('a[data-start]');
  expect(await start.innerText()).toBe('Start the course');
  await start.click();
  await page.waitForURL(/cleanup/);
  await exerciseOn(page, 'release-lock').evaluate((exercise) => exercise.scrollIntoView());
  await expect
    .poll(async () => JSON.stringify(await storedBy(page)), patiently)
    .toContain('#exercise-release-lock');

  await page.goto(site.url());
  await page.getByRole('link', { name: 'Continue: Cleaning up' }).click();
  await page.waitForURL(/cleanup\/#exercise-release-lock$/);
  await solve(page, 'release-lock');
  await page.getByRole('link', { name: 'Cleaning up (finished)' }).waitFor();

  await page.getByRole('link', { name: 'Progress', exact: true }).click();
  expect(await page.locator('[data-figure="points"] dd').innerText()).toBe('10 of 70');
  expect(await page.locator('[data-difficulty="easy"]').innerText()).toContain('1 of 1 · 10 points');
  expect(await page.getByRole('link', { name: /^Continue/ }).innerText()).toBe('Continue: Waiting');
  expect(page.errors).toEqual([]);
});

test('the contents list shows each exercise and its state, and finishing the lesson brings its review', async () => {
  const page = await site.open('basics/cleanup/');
  const entry = (name) => page.locator('starlight-toc').getByRole('link', { name });
  const finished = page.getByText('You have finished this lesson.');
  await entry(/^Exercise: [^(]+$/).click();
  expect(page.url()).toContain('#exercise-release-lock');
  await press(exerciseOn(page, 'release-lock'), 'Submit');
  await entry(/not passed yet/).waitFor();
  expect(await finished.filter({ visible: true }).count()).toBe(0);
  expect(page.requested.join()).not.toContain('items.json');

  await solve(page, 'release-lock');
  await entry(/\(passed\)/).waitFor();
  await expect.poll(() => finished.filter({ visible: true }).count(), patiently).toBe(2);
  await page.getByRole('link', { name: 'Review 1 due' }).waitFor();
  expect(await violationsOn(page)).toEqual([]);
  await page.getByRole('link', { name: 'Review 1 due' }).click();
  await button(page, 'Show the answer').click();
  await page.getByRole('link', { name: 'Review 1 due' }).waitFor();
  await button(page, 'Forgot tomorrow').click();
  await page.getByRole('link', { name: 'Review', exact: true }).waitFor();
  expect(page.errors).toEqual([]);
});

test('the record claims completion only when every lesson is finished, and prints on one page', async () => {
  const work = earlierWork((progress) => {
    progress.setSetting('name', 'Ada');
    progress.records.set('attempts', 'retry-save', { hints: 0, solutionViewedAt: 1000 });
    for (const slug of ['release-lock', 'retry-save', 'retry-cause'])
      progress.recordSubmission(slug, '', true);
  });
  const page = await site.open('record/', work.on(site));
  const record = page.locator('.fl-record');
  expect(await record.innerText()).toMatch(/Ada\s+is working through Fixture course/);

  // The lessons that are left have no exercises: reading to the end finishes them.
  const unfinished = page.locator('a:has([data-tick]:not([data-standing="finished"]))');
  for (const address of await unfinished.evaluateAll((links) => links.map(({ href }) => href))) {
    await page.goto(address);
    await page.locator('.fl-pagination').scrollIntoViewIfNeeded();
    await page.locator('[aria-current] [data-standing="finished"]').waitFor();
  }
  await page.goto(site.url('record/'));
  expect(await record.innerText()).toMatch(
    /Ada\s+completed Fixture course on .*1 exercise was passed after viewing/s,
  );
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('input:visible, button:visible').count()).toBe(0);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('review asks finished lessons’ cards and missed predictions, and brings back what was forgotten', async () => {
  const page = await site.open('review/');
  await page.getByText('Nothing to review yet').waitFor();

  const work = earlierWork((progress) => {
    progress.recordSubmission('release-lock', '', true);
    progress.recordAnswer('basics/questions#return-waits', 'saved', false);
  });
  const learner = await site.open('review/', work.on(site));
  expect(await learner.locator('#review-count').innerText()).toBe('1 of 2');
  await learner.getByRole('radio', { name: '<b>closed</b> saved' }).check();
  await button(learner, 'Check').click();
  await learner.getByText('That’s right.').waitFor();
  await button(learner, 'Next').click();
  await button(learner, 'Show the answer').click();
  expect(await learner.locator(':focus').innerText()).toBe('In finally.');
  await button(learner, 'Forgot tomorrow').click();
  await learner.getByText('Done for today').waitFor();

  await learner.clock.setFixedTime(Date.now() + DAY);
  await learner.reload();
  expect(await learner.locator('.fl-review').innerText()).toMatch(/1 of 1.*Where is a lock released\?/s);
  expect(learner.errors).toEqual([]);
});
