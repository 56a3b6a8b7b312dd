import type { ExerciseKind, GradeReport, TestResult } from '../../../grader/types.ts';
import { t } from '../../strings/index.ts';

export type Scope = 'examples' | 'submit';

export interface Outcome {
  report: GradeReport;
  scope: Scope;
  kind: ExerciseKind;
  /** The code that was graded. */
  answer: string;
  /** The files that the learner can see, their own first. */
  files: string[];
}

const countWith = (tests: TestResult[], wanted: TestResult['status']): number =>
  tests.filter(({ status }) => status === wanted).length;

/** Here "a test fails" would mean the opposite of what it means in the learner's own file. */
function bugsSummary(tests: TestResult[]): string {
  const bugs = tests.filter(({ version }) => version === 'bug');
  const missed = countWith(bugs, 'fail');
  if (countWith(tests, 'fail') > missed) return t('results.rightCodeFails');
  if (missed > 0) return t('results.bugsMissed', { count: bugs.length, caught: bugs.length - missed });
  return t('results.bugsCaught');
}

export function summary({ report: { status, tests }, scope, kind }: Outcome): string {
  const hasTypeError = tests.some((test) => test.isTypeCheck && test.status === 'fail');
  if (!hasTypeError && tests.some(({ version }) => version)) return bugsSummary(tests);
  const failed = countWith(tests, 'fail');
  if (status !== 'pass')
    return failed > 0 ? t('results.failed', { count: failed, total: tests.length }) : t('results.error');
  if (scope === 'submit') return t('results.passed', { count: countWith(tests, 'pass') });
  return t(kind === 'test' ? 'results.ownPassed' : 'results.examplesPassed');
}

/** The verdict and the first thing to fix. */
export function spokenSummary(outcome: Outcome): string {
  const { error, tests, diagnosis } = outcome.report;
  const first = tests.find(({ status }) => status === 'fail');
  return [
    summary(outcome),
    diagnosis?.[0]?.message ?? error?.message ?? (first && `${first.name}: ${first.message ?? ''}`),
  ]
    .join(' ')
    .slice(0, 500)
    .trim();
}
