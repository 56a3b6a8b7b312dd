import { failureSignature } from '../grader/known-mistakes.ts';
import type { GradingPlan, KnownMistake } from '../grader/types.ts';
import type { Runner } from '../runner/runner.ts';
import { fileOf } from './exercise/file-names.ts';
import type { Exercise } from './types.ts';

/** What Run uses; what Submit uses; and that with the private tests, which must never reach the site. */
export type GradingScope = 'examples' | 'submit' | 'full';

const TESTS_IN_SCOPE = {
  examples: ['examples'],
  submit: ['examples', 'hidden'],
  full: ['examples', 'hidden', 'private'],
} as const;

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
  if (kind !== 'test' || scope === 'examples') return { kind, helpers, packages, tests, ...environment };
  const variants = exercise.variants.map(({ source }) => source);
  const bugs = exercise.bugs.map(({ description, source }) => ({ description, source }));
  return { kind, helpers, packages, tests, variants, bugs, ...environment };
}

/** The whole plan. Runs each mistake, to learn how it fails. */
export async function gradingPlan(
  exercise: Exercise,
  scope: GradingScope,
  runner: Pick<Runner, 'grade'>,
): Promise<GradingPlan> {
  const plan = verdictPlan(exercise, scope);
  const mistakes: KnownMistake[] = [];
  for (const { source, feedback } of exercise.mistakes) {
    const report = await runner.grade({ plan, answer: source });
    if (report.status !== 'pass') mistakes.push({ feedback, signature: failureSignature(report) });
  }
  return { ...plan, mistakes };
}
