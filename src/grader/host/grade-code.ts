/** Exercises of kind `write` and `fix`: the author's tests judge the learner's code. */
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { recordCases } from '../generated/record.ts';
import { isGeneratedFile } from '../plan-files.ts';
import type { GradeRequest, TestProgress, TestReport } from '../types.ts';
import { codeRun } from './code-run.ts';
import { combineReports, NOT_RUN, type FileReport } from './file-report.ts';
import { runFile } from './run-file.ts';

const AFTER_THE_OTHERS = 'Not run until the other tests pass.';

export async function gradeCode(
  sandbox: Sandbox,
  request: GradeRequest,
  onProgress?: (progress: TestProgress) => void,
): Promise<TestReport> {
  const reports: FileReport[] = [];
  for (const file of Object.keys(request.plan.tests)) {
    const wasCutShort = reports.some((report) => report.wasCutShort);
    // Generated cases take longer, and a test that was written by hand explains a failure better.
    const mustWait = isGeneratedFile(file) && reports.length > 0 && combineReports(reports).status !== 'pass';
    const notRunBecause = wasCutShort ? NOT_RUN : mustWait ? AFTER_THE_OTHERS : undefined;
    if (notRunBecause && request.bail) break;
    const recorded =
      isGeneratedFile(file) && !notRunBecause ? await recordCases(sandbox, request.plan) : undefined;
    if (recorded && 'fault' in recorded) {
      const loadError = { message: `${file} cannot be used. ${recorded.fault}` };
      return combineReports([...reports, { tests: [], console: [], missingExports: [], loadError }]);
    }
    const plan = { ...request.plan, cases: recorded?.recording };
    const report = await runFile(sandbox, {
      ...codeRun({ ...request, plan }, file),
      notRunBecause,
      onProgress,
    });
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
