import type { OpenOptions, Sandbox } from '../../sandbox/host/sandbox.ts';
import { narrowedTo } from '../generated/narrow.ts';
import { feedbackFor } from '../known-mistakes.ts';
import type { GradeReport, GradeRequest, TestChoice, TestProgress, TestReport } from '../types.ts';
import { codeRun } from './code-run.ts';
import { HARDENING, TEST_RUNNER } from './extensions.ts';
import { combineReports } from './file-report.ts';
import { gradeCode } from './grade-code.ts';
import { gradeTests, testsRun } from './grade-tests.ts';
import { runFile } from './run-file.ts';
import { checkTypes, withTypeRow } from './type-row.ts';

export async function grade(
  sandbox: Sandbox,
  request: GradeRequest,
  onProgress?: (progress: TestProgress) => void,
): Promise<GradeReport> {
  const typeRow = await checkTypes(sandbox, request);
  const tested = await (request.plan.kind === 'test' ? gradeTests : gradeCode)(sandbox, request, onProgress);
  const report = withTypeRow(tested, typeRow);
  const feedback = request.bail ? undefined : feedbackFor(report, request.plan.mistakes);
  return feedback ? { ...report, feedback } : report;
}

/** Installs the grader's extensions ahead of the first answer. */
export async function warmUpGrader(sandbox: Sandbox): Promise<void> {
  await sandbox.open({ files: {}, extensions: [TEST_RUNNER, HARDENING] });
}

export async function preparePlan(sandbox: Sandbox, request: GradeRequest): Promise<void> {
  const [testFile] = Object.keys(request.plan.tests);
  await checkTypes(sandbox, request);
  await sandbox.open(testFile ? codeRun(request, testFile) : testsRun(request));
}

/** In an exercise of kind `test` the rows of a verdict are not tests. Such a row stands for the first test to fail. */
async function learnersTest(sandbox: Sandbox, request: GradeRequest, name: string): Promise<string> {
  const { tests } = await runFile(sandbox, testsRun(request));
  const test =
    tests.find((each) => each.name === name) ?? tests.find(({ status }) => status === 'fail') ?? tests[0];
  return test?.name ?? name;
}

/** Runs one test of a plan as `grade` would, with more in the realm. The report holds that test alone. */
export async function gradeOneTest(
  sandbox: Sandbox,
  request: GradeRequest,
  test: TestChoice,
  { extensions = [], ...options }: Pick<OpenOptions, 'extensions' | 'passFor' | 'services' | 'onConsole'>,
): Promise<TestReport> {
  const writesTests = request.plan.kind === 'test';
  if (!writesTests && !Object.hasOwn(request.plan.tests, test.file)) return combineReports([]);
  const only = writesTests ? await learnersTest(sandbox, request, test.name) : test.name;
  const run = writesTests ? testsRun(request) : codeRun(await narrowedTo(sandbox, request, test), test.file);
  const all = run.extensions?.toSpliced(1, 0, ...extensions);
  const report = await runFile(sandbox, {
    ...run,
    ...options,
    services: { ...run.services, ...options.services },
    extensions: all,
    only: [only],
  });
  return combineReports([{ ...report, tests: report.tests.filter(({ name }) => name === only).slice(0, 1) }]);
}
