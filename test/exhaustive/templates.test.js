import { beforeAll, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { answerFile } from '../../src/grader/plan-files.ts';
import { faultline } from '../support/command-line.js';
import { courseWith } from '../support/course-folder.js';
import { runUnderVitest } from '../support/real-vitest/index.js';
import { TEMPLATE_CHOICES } from '../support/template-choices.js';

const root = courseWith();

beforeAll(async () => {
  for (const [slug, options] of Object.entries(TEMPLATE_CHOICES))
    await faultline(root, 'new', 'exercise', slug, ...options.split(' '));
});

test('every template passes check --mutate', async () => {
  const { stdout } = await faultline(root, 'check', '--mutate', ...Object.keys(TEMPLATE_CHOICES));
  expect(stdout).toMatch(/^No problems in .* 7 exercises/);
}, 300_000);

test("the test command gives an exercise's files its runtime and page", async () => {
  const { status, tests } = (await faultline(root, 'test', 'exercises/form', '--json')).json();
  expect([status, tests.length]).toEqual(['pass', 4]);
});

test('under real Vitest, each solution passes and each mistake fails', async () => {
  const projects = [];
  for (const slug of Object.keys(TEMPLATE_CHOICES)) {
    const exercise = await loadExercise(root, slug);
    const plan = verdictPlan(exercise, 'full');
    const tests = { 'page.html': plan.html ?? '', ...plan.tests };
    const project = (source, testFiles, status) => ({
      ...{ slug, status, testFiles, runtime: plan.runtime },
      files: { ...tests, [answerFile(plan)]: source },
    });
    const testFiles = Object.keys(plan.tests);
    projects.push(project(exercise.solution, testFiles, 'pass'));
    if (!slug.startsWith('typed-'))
      projects.push(project(exercise.mistakes[0].source, testFiles.slice(1), 'fail'));
  }
  const reports = await runUnderVitest(projects);
  const outcomes = reports.map(({ status, tests }, index) => [
    projects[index].slug,
    status,
    tests.length > 0,
  ]);
  expect(outcomes, JSON.stringify(reports)).toEqual(projects.map(({ slug, status }) => [slug, status, true]));
});

test.each([
  ['--kind test --language ts', 'only in plain JavaScript'],
  ['--runtime node --language jsx', 'needs a page'],
])('%s is refused, with the reason', async (options, reason) => {
  const { code, stderr } = await faultline(root, 'new', 'exercise', 'other', ...options.split(' '));
  expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
