/** Exercises of kind `test`: the learner's tests must pass on right code and fail on every planted bug. */
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { digest } from '../known-mistakes.ts';
import { answerFile, subjectFile } from '../plan-files.ts';
import type { GradeRequest, TestProgress, TestReport, TestResult } from '../types.ts';
import { TEST_RUNNER } from './extensions.ts';
import { combineReports } from './file-report.ts';
import { runFile, type FileRun } from './run-file.ts';
import { refuseNodeModule } from './secrecy.ts';
import { forLearner } from './wording.ts';

const MAX_SHIFT = 500;

/** Moves code down by a distance that a test cannot know, so that no line number tells right code from wrong. */
const shifted = (source: string, answer: string): string =>
  '\n'.repeat(1 + (Number.parseInt(digest(answer), 36) % MAX_SHIFT)) + source;

/** The learner's tests against the subject, or against another version in its place. */
export function testsRun({ plan, answer, live, processorMs }: GradeRequest, version?: string): FileRun {
  const subject = subjectFile(plan);
  return {
    file: answerFile(plan),
    files: {
      ...plan.helpers,
      ...(version !== undefined && { [subject]: shifted(version, answer) }),
      [answerFile(plan)]: answer,
    },
    packages: plan.packages,
    runtime: plan.runtime,
    html: plan.html,
    extensions: [TEST_RUNNER],
    isolate: true,
    isPortable: true,
    // Tests that compared source text could tell every bug from the subject without running any.
    hidden: { file: subject, keepsParameters: false },
    refuseImport: refuseNodeModule,
    present: forLearner((file) => file !== subject || version === undefined),
    live,
    processorMs,
  };
}

type Row = Omit<TestResult, 'file'>;

const row = (name: string, status: TestResult['status'], message?: string): Row => ({
  name,
  status,
  ...(message && { message }),
});

function rightVersionRow(name: string, report: TestReport, advice: string): Row {
  if (report.status === 'pass') return row(name, 'pass');
  const test = report.tests.find(({ status }) => status === 'fail');
  const what = test ? `Your test "${test.name}" fails` : 'Your tests fail';
  return {
    ...test,
    ...row(name, 'fail', `${what} ${advice}\n${test?.message ?? report.error?.message}`),
    learnersTest: test?.name,
    fingerprint: undefined,
  };
}

export async function gradeTests(
  sandbox: Sandbox,
  request: GradeRequest,
  onProgress?: (progress: TestProgress) => void,
): Promise<TestReport> {
  const { variants = [], bugs = [] } = request.plan;
  const subject = subjectFile(request.plan);
  const runOn = async (version?: string, more?: Partial<FileRun>): Promise<TestReport> =>
    combineReports([await runFile(sandbox, { ...testsRun(request, version), ...more })]);

  const first = await runOn(undefined, { onProgress });
  if (first.status === 'error' || variants.length + bugs.length === 0) return first;
  const own = first.status === 'pass' ? await runOn(request.plan.helpers[subject], { bail: true }) : first;

  const tests = [rightVersionRow(`Your tests pass on ${subject}`, own, 'on code that is right.')];
  for (const [index, variant] of variants.entries()) {
    const name = `Your tests pass on another right version${variants.length > 1 ? ` (${index + 1} of ${variants.length})` : ''}`;
    const advice = 'on code that is right but written differently. Check only what the task promises.';
    if (own.status !== 'pass') tests.push(row(name, 'skip', `Not run until your tests pass on ${subject}.`));
    else tests.push(rightVersionRow(name, await runOn(variant, { bail: true }), advice));
  }
  for (const { description, source } of bugs) {
    const name = `Your tests catch a version that ${description.replace(/\.$/, '')}`;
    if (own.status !== 'pass') tests.push(row(name, 'skip', `Not run until your tests pass on ${subject}.`));
    else if ((await runOn(source, { bail: true })).status !== 'pass') tests.push(row(name, 'pass'));
    else tests.push(row(name, 'fail', 'All your tests pass on this wrong version. Add one that it fails.'));
  }
  return {
    status: tests.every(({ status }) => status === 'pass') ? 'pass' : 'fail',
    tests: tests.map((test, index) => ({
      file: answerFile(request.plan),
      ...test,
      version: index === 0 ? 'subject' : index <= variants.length ? 'variant' : 'bug',
    })),
    console: first.console,
  };
}
