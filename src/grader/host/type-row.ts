/** In a TypeScript exercise, the row of the verdict that a type error fails. */
import { isHostOverflow } from '../../sandbox/host/machine.ts';
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { TypeProblem } from '../../sandbox/languages/types.ts';
import { LIMITS } from '../../sandbox/limits.ts';
import { answerFile } from '../plan-files.ts';
import type { GradeRequest, TestReport, TestResult } from '../types.ts';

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

/** Call it before any test runs: until then no time limit or watchdog is counting. */
export async function checkTypes(
  sandbox: Sandbox,
  { plan, answer }: GradeRequest,
): Promise<TestResult | undefined> {
  if (!plan.declarations || answer.length > LIMITS.sourceBytes) return undefined;
  const file = answerFile(plan);
  const row = { file, name: 'Has no type errors', isTypeCheck: true };
  // A test may pass a wrong argument on purpose, and the test tools have no types here.
  const writesTests = plan.kind === 'test';
  const checked = answer.replace(writesTests ? /@(?=ts-(nocheck|ignore))/gi : /@(?=ts-)/gi, '_');
  const check = await sandbox.typeChecker();
  try {
    const problems = check({
      file,
      files: { ...plan.helpers, ...(writesTests && TEST_TOOLS), [file]: checked },
      declarations: plan.declarations,
      allowsImplicitAny: writesTests,
    });
    if (problems.length === 0) return { ...row, status: 'pass' };
    return {
      ...row,
      status: 'fail',
      message: describe(problems, checked !== answer),
      frames: problems.slice(0, SHOWN_PROBLEMS).map(({ position }) => position),
      fingerprint: problems.map(({ code }) => code).join(),
    };
  } catch (error) {
    if (!(error instanceof RangeError || isHostOverflow(error))) throw error;
    return { ...row, status: 'fail', message: 'The types are too complex to check. Make them simpler.' };
  }
}

/** An answer with a syntax error gets no verdict at all. */
export function withTypeRow(report: TestReport, row: TestResult | undefined): TestReport {
  if (!row || report.status === 'error') return report;
  return { ...report, status: row.status === 'fail' ? 'fail' : report.status, tests: [row, ...report.tests] };
}
