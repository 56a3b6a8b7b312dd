/** Exercises of kind `write` and `fix`: the author's tests judge the learner's code. */
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { answerFile } from '../plan-files.ts';
import type { GradeRequest, TestProgress, TestReport } from '../types.ts';
import { HARDENING, TEST_RUNNER } from './extensions.ts';
import { combineReports, type FileReport } from './file-report.ts';
import { runFile, type FileRun } from './run-file.ts';
import { refuseTestImports } from './secrecy.ts';
import { forLearner } from './wording.ts';

export function codeRun({ plan, answer, bail, live, processorMs }: GradeRequest, file: string): FileRun {
  const own = answerFile(plan);
  const authorsFiles = { ...plan.helpers, [file]: plan.tests[file] as string };
  return {
    file,
    files: { ...authorsFiles, [own]: answer },
    packages: plan.packages,
    runtime: plan.runtime,
    html: plan.html,
    answer: own,
    extensions: [TEST_RUNNER, HARDENING],
    isolate: true,
    isPortable: true,
    hidden: { file, keepsParameters: true },
    refuseImport: refuseTestImports(authorsFiles, plan.tests, plan.packages),
    present: forLearner((name) => name === own || Object.hasOwn(plan.helpers, name)),
    bail,
    live,
    processorMs,
  };
}

export async function gradeCode(
  sandbox: Sandbox,
  request: GradeRequest,
  onProgress?: (progress: TestProgress) => void,
): Promise<TestReport> {
  const reports: FileReport[] = [];
  for (const file of Object.keys(request.plan.tests)) {
    const isListedOnly = reports.some(({ wasCutShort }) => wasCutShort);
    if (isListedOnly && request.bail) break;
    const report = await runFile(sandbox, { ...codeRun(request, file), isListedOnly, onProgress });
    // The answer loads once for each file, and prints the same each time.
    reports.push(reports.length > 0 ? { ...report, console: [] } : report);
    if (report.loadError) break;
  }
  const report = combineReports(reports);
  const [missing] = reports.flatMap(({ missingExports }) => missingExports);
  return missing && report.status === 'pass'
    ? { ...report, status: 'error', error: { message: missing } }
    : report;
}
