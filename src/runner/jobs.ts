import { explain } from '../grader/diagnosis/explain.ts';
import { recordCases } from '../grader/generated/record.ts';
import { grade, preparePlan, warmUpGrader } from '../grader/host/grade.ts';
import { runTestFiles } from '../grader/host/test-files.ts';
import { reviewCode } from '../grader/review/review-code.ts';
import type { ReviewNote } from '../grader/review/types.ts';
import type {
  GradeReport,
  GradeRequest,
  GradingPlan,
  RecordingResult,
  TestReport,
  TestRequest,
} from '../grader/types.ts';
import { globalNames } from '../sandbox/host/global-names.ts';
import { checkSyntax, errorLinesOf, runProgram } from '../sandbox/host/run.ts';
import { needsCompiler } from '../sandbox/languages/file-names.ts';
import { scriptOf } from '../sandbox/languages/script-of.ts';
import type { Needs } from '../sandbox/runtimes/choose.ts';
import type { RunRequest, RunResult, SyntaxProblem } from '../sandbox/types.ts';
import { traceProgram } from '../tracer/host/trace-program.ts';
import type { TraceEnding } from '../tracer/types.ts';
import { editorMarks } from './editor-marks.ts';
import { picturePage, startPreview, stepPreview } from './preview-jobs.ts';
import type { JobContext } from './protocol.ts';
import { traceTest } from './trace-test.ts';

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

  async explain(
    { report, ...request }: GradeRequest & { report: GradeReport },
    { sandbox }: JobContext,
  ): Promise<GradeReport> {
    return explain(await sandbox(), request, report);
  },

  async recordCases(plan: GradingPlan, { sandbox }: JobContext): Promise<RecordingResult> {
    return recordCases(await sandbox(), plan);
  },

  async trace(request: RunRequest, { sandbox, progress }: JobContext): Promise<TraceEnding> {
    return traceProgram(await sandbox(), request, progress);
  },

  traceTest,
  startPreview,
  stepPreview,
  picturePage,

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

  async review(
    { file, source }: { file: string; source: string },
    { sandbox }: JobContext,
  ): Promise<ReviewNote[]> {
    const compiler = needsCompiler(file) ? await (await sandbox()).compilerFor([file]) : undefined;
    return reviewCode(scriptOf(file, source, compiler));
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
