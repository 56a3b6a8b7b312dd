import { digest, failureSignature } from '../grader/known-mistakes.ts';
import { generatedFile } from '../grader/plan-files.ts';
import type { GradingPlan, KnownMistake } from '../grader/types.ts';
import type { Runner } from '../runner/runner.ts';
import { CourseError } from './errors.ts';
import { fileOf } from './exercise/file-names.ts';
import type { Exercise } from './types.ts';

/**
 * What Run uses; what Submit uses; that with the private tests, which must never reach the site; and for a class,
 * that with generated cases which the site never held.
 */
export type GradingScope = 'examples' | 'submit' | 'full' | 'class';

const TESTS_IN_SCOPE = {
  examples: ['examples'],
  submit: ['examples', 'hidden', 'generated'],
  full: ['examples', 'hidden', 'private', 'generated'],
  class: ['examples', 'hidden', 'private', 'generated'],
} as const;

/** Well past the seeds of the site's own cases. */
const FIRST_EXTRA_SEED = 10_000;

function referenceOf({ solution, tests }: Exercise, scope: GradingScope): GradingPlan['reference'] {
  if (scope !== 'class') return { source: solution };
  const secret = Number.parseInt(digest(solution + (tests.private ?? '')), 36);
  return { source: solution, extraSeed: FIRST_EXTRA_SEED + (secret % 2 ** 28) };
}

/** A plan that gives verdicts but no feedback on known mistakes. Making it runs nothing. */
export function verdictPlan(exercise: Exercise, scope: GradingScope): GradingPlan {
  const { kind, helpers, packages, runtime, html, language, declarations } = exercise;
  const environment = { runtime, html, language, declarations };
  const tests = Object.fromEntries(
    TESTS_IN_SCOPE[scope].flatMap((name) => {
      const source = exercise.tests[name];
      return source === undefined ? [] : [[fileOf(exercise, `${name}.test`), source]];
    }),
  );
  if (generatedFile({ tests }))
    return { kind, helpers, packages, tests, ...environment, reference: referenceOf(exercise, scope) };
  if (kind !== 'test' || scope === 'examples') return { kind, helpers, packages, tests, ...environment };
  const variants = exercise.variants.map(({ source }) => source);
  const bugs = exercise.bugs.map(({ description, source }) => ({ description, source }));
  return { kind, helpers, packages, tests, variants, bugs, ...environment };
}

/** The plan with what the solution does in each generated case, in place of its code. Throws `CourseError`. */
export async function recordedPlan(
  exercise: Exercise,
  scope: GradingScope,
  runner: Pick<Runner, 'recordCases'>,
): Promise<GradingPlan> {
  const { reference, ...plan } = verdictPlan(exercise, scope);
  if (!reference) return plan;
  const result = await runner.recordCases({ ...plan, reference });
  if ('recording' in result) return { ...plan, cases: result.recording };
  const fix =
    'Fix the solution, or the cases if they go beyond the task. The file is optional, so you can also delete it.';
  throw new CourseError([
    { file: `exercises/${exercise.slug}/${generatedFile(plan)}`, message: result.fault, fix },
  ]);
}

/** Runs each mistake, to learn how it fails. */
export async function withMistakes(
  plan: GradingPlan,
  exercise: Exercise,
  runner: Pick<Runner, 'grade'>,
): Promise<GradingPlan> {
  const mistakes: KnownMistake[] = [];
  for (const { source, feedback } of exercise.mistakes) {
    const report = await runner.grade({ plan, answer: source });
    if (report.status !== 'pass') mistakes.push({ feedback, signature: failureSignature(report) });
  }
  return { ...plan, mistakes };
}

/** The whole plan, fit for a site. */
export async function gradingPlan(
  exercise: Exercise,
  scope: GradingScope,
  runner: Pick<Runner, 'grade' | 'recordCases'>,
): Promise<GradingPlan> {
  return withMistakes(await recordedPlan(exercise, scope, runner), exercise, runner);
}
