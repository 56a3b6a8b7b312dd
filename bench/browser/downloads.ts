/** What pages fetch. The benchmark prints these figures, and the browser tests hold them to their budgets. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import type { Course, Exercise, Lesson } from '../../src/course/types.ts';
import { BenchError } from '../errors.ts';
import { exerciseOn, press, setCode, visit, type Device, type Site } from './pages.ts';

export const BUDGETS = {
  scriptAndStyleKb: 80,
  shift: 0.02,
  firstVerdictKb: { desktop: 1500, phone: 600 },
  reactExtraKb: 500,
};

export interface OpenedLesson {
  lesson: Lesson;
  urls: string[];
  scriptAndStyleKb: number;
  shift: number;
  /** For each exercise, the page with all that it fetched, and the tests that Submit will fetch. */
  exercises: { slug: string; kb: number }[];
}

function gzipKb(site: Site, urls: string[]): number {
  const paths = [...new Set(urls)].map((url) => url.slice(site.url.length).replace(/\/$/, '/index.html'));
  return paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(site.folder, path))).length, 0) / 1000;
}

function layoutShift(page: Page): Promise<number> {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords() as (PerformanceEntry & { value: number })[];
    return shifts.reduce((sum, { value }) => sum + value, 0);
  });
}

function openLesson(site: Site, lesson: Lesson): Promise<OpenedLesson> {
  return visit(site, 'desktop', async (page, urls) => {
    await page.goto(`${site.url}${lesson.id}/`, { waitUntil: 'networkidle' });
    const plans = await page.locator('[data-exercise]').evaluateAll((elements) =>
      elements.map(({ dataset }) => ({
        slug: dataset.exercise ?? '',
        path: (JSON.parse(dataset.assets ?? '') as { submit: string }).submit,
      })),
    );
    const code = urls.filter((url) => /\.(js|css)$/.test(url));
    const pageKb = gzipKb(site, urls);
    const exercises = plans.map(({ slug, path }) => ({ slug, kb: pageKb + gzipKb(site, [site.url + path]) }));
    return { lesson, urls, scriptAndStyleKb: gzipKb(site, code), shift: await layoutShift(page), exercises };
  });
}

/** Opens every lesson, each as a first visit, and touches nothing. */
export async function openLessons(site: Site, course: Course): Promise<OpenedLesson[]> {
  const queue = course.lessons.filter(({ kind }) => kind !== 'home').values();
  const opened: OpenedLesson[] = [];
  // Two at a time, since much of each visit is a wait for the network to stay quiet.
  const lane = async (): Promise<void> => {
    for (const lesson of queue) opened.push(await openLesson(site, lesson));
  };
  await Promise.all([lane(), lane()]);
  return opened;
}

interface Placed {
  lesson: Lesson;
  exercise: Exercise;
}

export function heaviestExercise(course: Course, lessons: OpenedLesson[]): Placed {
  const [heaviest] = lessons
    .flatMap(({ lesson, exercises }) => exercises.map((each) => ({ lesson, ...each })))
    .sort((a, b) => b.kb - a.kb);
  const exercise = heaviest && course.exercises.get(heaviest.slug);
  if (!exercise) throw new BenchError('No lesson of the course shows an exercise.');
  return { lesson: heaviest.lesson, exercise };
}

export function placed({ lessons, exercises }: Course, slug: string): Placed {
  const lesson = lessons.find((each) => each.exercises.includes(slug));
  const exercise = exercises.get(slug);
  if (!lesson || !exercise) throw new BenchError(`No lesson of the course shows the exercise ${slug}.`);
  return { lesson, exercise };
}

/** Completion and its kin, which Monaco fetches when the page is idle. */
const IDLE_DOWNLOADS = /\/language-(features|worker)\./;

/**
 * All that a first visit fetches to open a lesson, edit an exercise and pass it. The idle downloads are not counted, so
 * they are never answered either: if typing or the verdict needed them, there would be no verdict.
 */
export function firstVerdict(
  site: Site,
  { lesson, exercise }: Placed,
  device: Device,
): Promise<{ urls: string[]; kb: number }> {
  return visit(site, device, async (page, requested) => {
    await page.context().route(IDLE_DOWNLOADS, () => {});
    await page.goto(`${site.url}${lesson.id}/`);
    const block = exerciseOn(page, exercise.slug);
    await setCode(block, exercise.solution);
    await press(block, 'submit');
    if ((await block.getAttribute('data-state')) !== 'passed')
      throw new BenchError(`The solution of ${exercise.slug} did not pass on a ${device}.`);
    const urls = requested.filter((url) => !IDLE_DOWNLOADS.test(url));
    return { urls, kb: gzipKb(site, urls) };
  });
}
