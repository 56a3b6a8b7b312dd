import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { exerciseOn, press } from '../browser/support/actions.js';
import { courseFolders } from '../browser/support/sites.js';
import { useSite } from '../browser/support/use-site.js';

const site = useSite('real');
const course = await loadCourse(courseFolders.real);
const pages = [
  ...course.lessons.map(({ id, exercises }) => ({ path: id === 'index' ? '' : `${id}/`, exercises })),
  ...['playground/', 'progress/', 'review/', 'record/'].map((path) => ({ path, exercises: [] })),
];

function isBroken(link) {
  if (!link.startsWith(site.url())) return link.startsWith(new URL(site.url()).origin);
  const [path, anchor] = link.slice(site.url().length).split('#');
  const file = join(site.folder, path.replace(/(^|\/)$/, '/index.html'));
  return !existsSync(file) || (Boolean(anchor) && !readFileSync(file, 'utf8').includes(`id="${anchor}"`));
}

test.each(pages)(
  '/$path has no error or broken link, and its solutions pass',
  async ({ path, exercises }) => {
    const page = await site.newPage();
    // As saved drafts: starting Monaco a hundred times would take minutes, and other tests type into it.
    const drafts = exercises.map((slug) => [
      `faultline:${course.config.id}:drafts:${slug}`,
      JSON.stringify({ version: 1, code: course.exercises.get(slug).solution, at: 1, earlier: [] }),
    ]);
    await page.addInitScript((all) => all.forEach((draft) => localStorage.setItem(...draft)), drafts);
    await page.goto(site.url(path));
    const links = await page.locator('a[href]').evaluateAll((all) => all.map(({ href }) => href));
    expect([...new Set(links)].filter(isBroken)).toEqual([]);

    for (const slug of exercises) {
      const exercise = exerciseOn(page, slug);

      await press(exercise, 'Submit');
      expect(await exercise.getAttribute('data-state'), slug).toBe('passed');
    }
    expect(page.errors).toEqual([]);
    expect(page.requested.filter((url) => !url.startsWith(site.url()))).toEqual([]);
  },
);
