import type { Page } from 'playwright-core';
import type { Course, Lesson } from '../../src/course/types.ts';
import { generatedFile } from '../../src/grader/plan-files.ts';
import type { GradingPlan } from '../../src/grader/types.ts';
import type { Bench } from '../bench.ts';
import { exerciseOn, press, visit } from '../browser/pages.ts';
import { BenchError } from '../errors.ts';
import { duration, median, rounded, type Figure } from '../figures.ts';

const ROUNDS = 3;

/** The same site, as it would be with no generated cases. */
async function dropGeneratedCases(page: Page): Promise<void> {
  await page.route(/\.submit\./, async (route) => {
    const plan = (await (await route.fetch()).json()) as GradingPlan;
    const { [generatedFile(plan) ?? '']: _, ...tests } = plan.tests;
    await route.fulfill({ json: { ...plan, tests, cases: undefined } });
  });
}

/** Opens a lesson with the solutions as saved drafts. */
async function openSolved(
  page: Page,
  url: string,
  { config, exercises }: Course,
  lesson: Lesson,
): Promise<void> {
  const drafts = lesson.exercises.map((slug): [string, string] => [
    `faultline:${config.id}:drafts:${slug}`,
    JSON.stringify({ version: 1, code: exercises.get(slug)?.solution, at: 1, earlier: [] }),
  ]);
  await page.addInitScript((all) => all.forEach((draft) => localStorage.setItem(...draft)), drafts);
  await page.goto(`${url}${lesson.id}/`);
}

async function timePass(page: Page, slug: string): Promise<number> {
  const exercise = exerciseOn(page, slug);
  const ms = await press(exercise, 'submit');
  if ((await exercise.locator('.fl-results').getAttribute('data-status')) !== 'pass')
    throw new BenchError(`The solution of ${slug} did not pass.`);
  return ms;
}

export async function generatedCases(bench: Bench): Promise<Figure[]> {
  const [site, course] = [await bench.courseSite(), await bench.course()];
  const hasCases = (slug: string): boolean => course.exercises.get(slug)?.tests.generated !== undefined;
  const times: { slug: string; withCases: number; without: number }[] = [];
  for (const lesson of course.lessons.filter(({ exercises }) => exercises.some(hasCases))) {
    await visit(site, 'desktop', (page) =>
      visit(site, 'desktop', async (barePage) => {
        await dropGeneratedCases(barePage);
        for (const each of [page, barePage]) await openSolved(each, site.url, course, lesson);
        for (const slug of lesson.exercises.filter(hasCases)) {
          const rounds: [number, number][] = [];
          for (let round = 0; round <= ROUNDS; round++)
            rounds.push([await timePass(page, slug), await timePass(barePage, slug)]);
          const medianOf = (side: 0 | 1): number => median(rounds.slice(1).map((round) => round[side]));
          times.push({ slug, withCases: medianOf(0), without: medianOf(1) });
        }
      }),
    );
  }

  const base = median(times.map(({ without }) => without));
  const [slowest] = times.toSorted((a, b) => b.withCases - a.withCases);
  const figure = (work: string, ms: number, most: number): Figure => ({
    work,
    measured: duration(ms),
    against: `the median without them ${duration(base)}`,
    ratio: rounded(ms / base),
    target: `at most ${most}`,
    isMet: ms <= most * base,
  });
  return [
    figure(
      `Submit with generated cases, median of ${times.length} exercises`,
      median(times.map(({ withCases }) => withCases)),
      6,
    ),
    figure(`Submit with generated cases, slowest (${slowest?.slug})`, slowest?.withCases ?? NaN, 40),
  ];
}
