import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { gradeOneTest } from '../host/grade.ts';
import type { GradeRequest, TestResult } from '../types.ts';

const KEPT_STATE =
  'It goes wrong only after earlier calls, so your code keeps something from one call to the next.';

/** A generated case that passes when it runs alone is told and traced together with the cases that it needs. */
export async function withEarlierCases(
  sandbox: Sandbox,
  request: GradeRequest,
  test: TestResult,
): Promise<TestResult> {
  const [index] = test.cases ?? [];
  if (!index) return test;
  const failsWith = async (cases: number[]): Promise<boolean> =>
    (await gradeOneTest(sandbox, request, { ...test, cases }, {})).status !== 'pass';
  if (await failsWith([index])) return test;
  const cases = (await failsWith([index - 1, index])) ? [index - 1, index] : [...Array(index + 1).keys()];
  return { ...test, cases, message: `${test.message}\n${KEPT_STATE}` };
}
