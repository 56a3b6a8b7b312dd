/** Every answer of every exercise gets the same verdict from real Vitest. `EXERCISES=slug,slug` picks some. */
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fileOf } from '../../src/course/exercise/file-names.ts';
import { recordedPlan } from '../../src/course/grading-plan.ts';
import { listExercises, loadExercise } from '../../src/course/load-exercise.ts';
import { answerFile, subjectFile } from '../../src/grader/plan-files.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { runUnderVitest } from '../support/real-vitest/index.js';

const root = join(import.meta.dirname, '../..');
const slugs = process.env.EXERCISES?.split(',') ?? [...listExercises(root).keys()];

/** Vitest can only wait for its timeout where the sandbox sees at once that a test will never end. */
const NEVER_ENDS = /never settle[sd]|^Timer limit/;
const SHORT_TIMEOUT = 300;
/** Nothing interrupts an endless loop under Vitest, so it gives no verdict to compare. */
const HANGS_VITEST = /^(Time|Memory) limit/;

async function trialsOf(exercise, runner) {
  const answers = [
    { file: fileOf(exercise, 'solution'), source: exercise.solution },
    ...exercise.alternatives,
    ...exercise.mistakes,
  ];
  // Vitest does not check types.
  const plan = {
    ...(await recordedPlan(exercise, exercise.kind === 'test' ? 'examples' : 'full', runner)),
    declarations: undefined,
  };
  const page = plan.html === undefined ? {} : { 'page.html': plan.html };
  const subject = subjectFile(plan);
  const ownTests = answerFile(plan).replace('.', '.test.');
  const recording = { 'generated.cases.json': JSON.stringify({ version: 1, cases: plan.cases }) };
  if (exercise.kind !== 'test') {
    return answers.map(({ file, source }) => ({
      name: file,
      request: { plan, answer: source },
      files: { ...page, ...plan.helpers, ...plan.tests, ...recording, [answerFile(plan)]: source },
      testFiles: Object.keys(plan.tests),
    }));
  }
  const versions = [{ file: subject, source: plan.helpers[subject] }, ...exercise.variants, ...exercise.bugs];
  return answers.flatMap((answer) =>
    versions.map((version) => {
      const helpers = { ...plan.helpers, [subject]: version.source };
      return {
        name: `${answer.file} on ${version.file}`,
        request: { plan: { ...plan, helpers }, answer: answer.source },
        files: { ...page, ...helpers, [ownTests]: answer.source },
        testFiles: [ownTests],
      };
    }),
  );
}

function firstFailure({ tests, error, errors = [] }) {
  const failed = tests.find(({ status }) => status === 'fail');
  return { test: failed?.name, message: failed?.message ?? error?.message ?? errors[0] ?? '' };
}

const trials = [];

beforeAll(async () => {
  const runner = createNodeRunner();
  for (const slug of slugs) {
    for (const trial of await trialsOf(await loadExercise(root, slug), runner)) {
      const ours = await runner.grade({ ...trial.request, bail: true });
      const { message } = firstFailure(ours);
      const timeout = NEVER_ENDS.test(message) ? SHORT_TIMEOUT : undefined;
      // Generated cases run only once the other tests pass.
      const testFiles = trial.testFiles.filter(
        (file) => !file.startsWith('generated.') || ours.tests.some((test) => test.file === file),
      );
      trials.push({
        ...trial,
        testFiles,
        runtime: trial.request.plan.runtime,
        slug,
        ours,
        timeout,
        bail: true,
        hangs: HANGS_VITEST.test(message),
      });
    }
  }
  runner.stop();
  const runnable = trials.filter(({ hangs }) => !hangs);
  (await runUnderVitest(runnable)).forEach((theirs, index) => (runnable[index].theirs = theirs));
}, 600_000);

test.for(slugs)('%s gets the same verdicts under real Vitest', async (slug, { annotate }) => {
  const own = trials.filter((trial) => trial.slug === slug);
  for (const { name } of own.filter(({ hangs }) => hangs))
    await annotate(`${name} loops for ever, and would hang Vitest`, 'warning');
  const compared = own.filter(({ hangs }) => !hangs);
  const describe = (report) => (report.status === 'pass' ? 'passes' : firstFailure(report));
  const differences = compared
    .filter(({ ours, theirs }) => (ours.status === 'pass') !== (theirs.status === 'pass'))
    .map(({ name, ours, theirs }) => ({ answer: name, sandbox: describe(ours), vitest: describe(theirs) }));
  expect(differences).toEqual([]);
  expect(compared[0].theirs.status, JSON.stringify(firstFailure(compared[0].theirs))).toBe('pass');
});
