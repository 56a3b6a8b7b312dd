/** In a TypeScript exercise, the row of the verdict that a type error fails. */
import { isHostOverflow } from '../../sandbox/host/machine.ts';
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { TypeProblem } from '../../sandbox/languages/types.ts';
import { LIMITS } from '../../sandbox/limits.ts';
import { answerFile } from '../plan-files.ts';
import type { GradeRequest, GradingPlan, TestReport, TestResult } from '../types.ts';

const SHOWN_PROBLEMS = 5;
const TEST_TOOLS = { 'test-tools.d.ts': 'declare module "vitest"; declare module "faultline/testing";' };

function describe(problems: TypeProblem[], isSilenced: boolean): string {
  const lines = problems
    .slice(0, SHOWN_PROBLEMS)
    .map(({ position, message, code }) => `Line ${position.line}: ${message.replace(/$/m, ` (TS${code})`)}`);
  if (problems.length > SHOWN_PROBLEMS) lines.push(`And ${problems.length - SHOWN_PROBLEMS} more.`);
  if (isSilenced) lines.push('Comments that silence the type checker have no effect here.');
  return lines.join('\n');
}

/** All of a plan that the types of an answer depend on. */
export type TypedPlan = Pick<GradingPlan, 'kind' | 'language' | 'helpers' | 'declarations'>;

const withoutSilencers = ({ kind }: TypedPlan, answer: string): string =>
  answer.replace(kind === 'test' ? /@(?=ts-(nocheck|ignore))/gi : /@(?=ts-)/gi, '_');

/** For the verdict and the editor alike. Undefined if the answer is not one to check. */
export async function typeProblems(
  sandbox: Sandbox,
  plan: TypedPlan,
  answer: string,
): Promise<TypeProblem[] | 'too complex' | undefined> {
  if (!plan.declarations || answer.length > LIMITS.sourceBytes) return undefined;
  const file = answerFile(plan);
  // A test may pass a wrong argument on purpose, and the test tools have no types here.
  const writesTests = plan.kind === 'test';
  const check = await sandbox.typeChecker();
  try {
    return check({
      file,
      files: { ...plan.helpers, ...(writesTests && TEST_TOOLS), [file]: withoutSilencers(plan, answer) },
      declarations: plan.declarations,
      allowsImplicitAny: writesTests,
    });
  } catch (error) {
    if (error instanceof RangeError || isHostOverflow(error)) return 'too complex';
    throw error;
  }
}

/** Call it before any test runs: until then no time limit or watchdog is counting. */
export async function checkTypes(
  sandbox: Sandbox,
  { plan, answer }: GradeRequest,
): Promise<TestResult | undefined> {
  const problems = await typeProblems(sandbox, plan, answer);
  if (!problems) return undefined;
  const row = { file: answerFile(plan), name: 'Has no type errors', isTypeCheck: true };
  if (problems === 'too complex')
    return { ...row, status: 'fail', message: 'The types are too complex to check. Make them simpler.' };
  if (problems.length === 0) return { ...row, status: 'pass' };
  return {
    ...row,
    status: 'fail',
    message: describe(problems, withoutSilencers(plan, answer) !== answer),
    frames: problems.slice(0, SHOWN_PROBLEMS).map(({ position }) => position),
    fingerprint: problems.map(({ code }) => code).join(),
  };
}

/** An answer with a syntax error gets no verdict at all. */
export function withTypeRow(report: TestReport, row: TestResult | undefined): TestReport {
  if (!row || report.status === 'error') return report;
  return { ...report, status: row.status === 'fail' ? 'fail' : report.status, tests: [row, ...report.tests] };
}
