import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { Environment } from '../../sandbox/types.ts';
import type { TestProgress, TestReport, TestRequest } from '../types.ts';
import { TEST_RUNNER } from './extensions.ts';
import { combineReports, type FileReport } from './file-report.ts';
import { runFile } from './run-file.ts';
import { refuseNodeModule } from './secrecy.ts';

/** What the file's `@vitest-environment` comment asks for. */
function environmentOf(source = ''): Environment {
  const imitates = /@(?:vitest|jest)-environment\s+(jsdom|happy-dom)\b/.exec(source)?.[1];
  return imitates ? { runtime: 'page', imitates: imitates as Environment['imitates'] } : {};
}

/** Runs test files as Vitest does: each in a fresh realm. */
export async function runTestFiles(
  sandbox: Sandbox,
  { testFiles, ...request }: TestRequest,
  onProgress?: (progress: TestProgress) => void,
): Promise<TestReport> {
  const reports: FileReport[] = [];
  for (const file of testFiles) {
    const options = { extensions: [TEST_RUNNER], hasNodeGlobals: true, refuseImport: refuseNodeModule };
    const report = await runFile(sandbox, {
      ...request,
      ...environmentOf(request.files[file]),
      ...options,
      file,
      onProgress,
    });
    const problem = report.loadError ?? report.strayError;
    if (problem && testFiles.length > 1 && !problem.message.includes(file))
      problem.message = `${file}: ${problem.message}`;
    reports.push(report);
  }
  return combineReports(reports);
}
