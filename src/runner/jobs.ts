import { explain } from '../grader/diagnosis/explain.ts';
import { grade, preparePlan, warmUpGrader } from '../grader/host/grade.ts';
import { runTestFiles } from '../grader/host/test-files.ts';
import { reviewCode } from '../grader/review/review-code.ts';
import type { ReviewNote } from '../grader/review/types.ts';
import type { GradeReport, GradeRequest, TestReport, TestRequest } from '../grader/types.ts';
import { SandboxUnavailableError } from '../sandbox/errors.ts';
import { globalNames } from '../sandbox/host/global-names.ts';
import { checkSyntax, errorLinesOf, runProgram } from '../sandbox/host/run.ts';
import { needsCompiler } from '../sandbox/languages/file-names.ts';
import { scriptOf } from '../sandbox/languages/script-of.ts';
import type { Needs } from '../sandbox/runtimes/choose.ts';
import type { RunRequest, RunResult, SyntaxProblem } from '../sandbox/types.ts';
import { editorMarks } from './editor-marks.ts';
import type { LaterJobs } from './later-jobs.ts';
import type { JobContext } from './protocol.ts';

function later<Name extends keyof LaterJobs>(name: Name): LaterJobs[Name] {
  const job = async (input: never, context: JobContext): Promise<unknown> => {
    const { laterJobs } = await import('./later-jobs.ts').catch((cause: unknown) => {
      throw new SandboxUnavailableError('Part of the sandbox could not be loaded: the connection failed.', {
        cause,
      });
    });
    return laterJobs[name](input, context);
  };
  return job as LaterJobs[Name];
}

/** All that a worker can do. The browser's worker and Node's serve this same table. */
export const jobs = {
  async run(request: RunRequest, { sandbox, progress }: JobContext): Promise<RunResult> {
    const box = await sandbox();
    return box.withFittingStack(async () => {
      const realm = await box.open({ ...request, onConsole: progress });
      const result = runProgram(realm, request.entry);
      return request.listsErrorLines ? { ...result, errorLines: errorLinesOf(realm, result) } : result;
    });
  },

  async test(request: TestRequest, { sandbox, progress }: JobContext): Promise<TestReport> {
    return runTestFiles(await sandbox(), request, progress);
  },

  async grade(request: GradeRequest, { sandbox, progress }: JobContext): Promise<GradeReport> {
    const box = await sandbox();
    return box.withFittingStack(() => grade(box, request, progress));
  },

  async review(
    { file, source }: { file: string; source: string },
    { sandbox }: JobContext,
  ): Promise<ReviewNote[]> {
    const compiler = needsCompiler(file) ? await (await sandbox()).compilerFor([file]) : undefined;
    return reviewCode(scriptOf(file, source, compiler));
  },

  async explain(
    { report, ...request }: GradeRequest & { report: GradeReport },
    { sandbox }: JobContext,
  ): Promise<GradeReport> {
    return explain(await sandbox(), request, report);
  },

  recordCases: later('recordCases'),
  trace: later('trace'),
  traceTest: later('traceTest'),
  startPreview: later('startPreview'),
  stepPreview: later('stepPreview'),
  picturePage: later('picturePage'),

  async prepare(request: GradeRequest, { sandbox }: JobContext): Promise<void> {
    await preparePlan(await sandbox(), request);
  },

  async checkSyntax(
    { file, source }: { file: string; source: string },
    { sandbox }: JobContext,
  ): Promise<SyntaxProblem | undefined> {
    return checkSyntax(
      file,
      source,
      needsCompiler(file) ? await (await sandbox()).compilerFor([file]) : undefined,
    );
  },

  findMarks: editorMarks,

  async globalNames(program: Needs, { sandbox }: JobContext): Promise<string[]> {
    return globalNames(await sandbox(), program);
  },

  async warmUp(_: undefined, { sandbox }: JobContext): Promise<void> {
    await warmUpGrader(await sandbox());
  },
};

export type Jobs = typeof jobs;
