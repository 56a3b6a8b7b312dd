import type { ReviewNote } from '../grader/review/types.ts';
import type {
  GradeReport,
  GradeRequest,
  GradingPlan,
  RecordingResult,
  TestReport,
  TestRequest,
} from '../grader/types.ts';
import { testFilesWatched, testsWatched } from '../grader/watched-tests.ts';
import { StuckError } from '../sandbox/errors.ts';
import { runWatched } from '../sandbox/host/watched-run.ts';
import type { PreviewRequest, PreviewStep, PreviewUpdate } from '../sandbox/preview-types.ts';
import type { CodeMark } from '../sandbox/marks/find-marks.ts';
import type { Needs } from '../sandbox/runtimes/choose.ts';
import type { RunRequest, RunResult, SyntaxProblem } from '../sandbox/types.ts';
import type { Trace } from '../tracer/types.ts';
import { traceWatched } from '../tracer/watched-trace.ts';
import type { EditorMarkRequest } from './editor-marks.ts';
import type { Jobs } from './jobs.ts';
import type { TestTraceRequest } from './trace-test.ts';
import type { WorkerClient } from './worker-client.ts';

const MAX_WARM_UPS = 20;

const previewWatched = async (job: Promise<PreviewUpdate>): Promise<PreviewUpdate> => ({
  requests: [],
  ...(await runWatched(() => job)),
});

/**
 * The one way that pages and commands run code. Jobs queue for a single worker. They reject with `StoppedError` after
 * `stop()`, and with `SandboxUnavailableError` if the worker cannot start; the next job tries again.
 */
export class Runner {
  readonly #client: WorkerClient<Jobs>;
  #warmUps = 0;
  #warmed: { generation: number; ready: Promise<void> } | undefined;

  constructor(client: WorkerClient<Jobs>) {
    this.#client = client;
  }

  run(request: RunRequest): Promise<RunResult> {
    return runWatched((onProgress) => this.#client.request('run', request, onProgress));
  }

  test(request: TestRequest): Promise<TestReport> {
    return testFilesWatched(request, (rest, onProgress) => this.#client.request('test', rest, onProgress));
  }

  grade(request: GradeRequest): Promise<GradeReport> {
    return testsWatched((onProgress) => this.#client.request('grade', request, onProgress));
  }

  /** The report of `grade`, with the story of each failure and what the run shows of its cause. */
  async explain(request: GradeRequest, report: GradeReport): Promise<GradeReport> {
    try {
      return await this.#client.request('explain', { ...request, report });
    } catch (error) {
      // It met the built-in that stopped the first run, which the report already names.
      if (error instanceof StuckError) return report;
      throw error;
    }
  }

  recordCases(plan: GradingPlan): Promise<RecordingResult> {
    return this.#client.request('recordCases', plan);
  }

  trace(request: RunRequest): Promise<Trace> {
    return traceWatched((onProgress) => this.#client.request('trace', request, onProgress));
  }

  traceTest(request: TestTraceRequest): Promise<Trace> {
    return traceWatched((onProgress) => this.#client.request('traceTest', request, onProgress));
  }

  /** The page lives in the worker until any other job is sent, so a preview needs a runner of its own. */
  startPreview(request: PreviewRequest): Promise<PreviewUpdate> {
    return previewWatched(this.#client.request('startPreview', request));
  }

  stepPreview(step: PreviewStep): Promise<PreviewUpdate> {
    return previewWatched(this.#client.request('stepPreview', step));
  }

  /** A page as it stands once it has been open for a few seconds, as one update. */
  picturePage(request: RunRequest): Promise<PreviewUpdate> {
    return previewWatched(this.#client.request('picturePage', request));
  }

  checkSyntax(file: string, source: string): Promise<SyntaxProblem | undefined> {
    return this.#client.request('checkSyntax', { file, source });
  }

  /** Loads all that grading this plan needs, and runs none of the answer. */
  prepare(request: GradeRequest): Promise<void> {
    return this.#client.request('prepare', request);
  }

  review(source: string, file = 'main.js'): Promise<ReviewNote[]> {
    return this.#client.request('review', { file, source });
  }

  findMarks(request: EditorMarkRequest): Promise<CodeMark[]> {
    return this.#client.request('findMarks', request);
  }

  /** Every name that a program can use without declaring it. */
  globalNames(program: Needs = { files: {} }): Promise<string[]> {
    return this.#client.request('globalNames', program);
  }

  /** Loads the engine ahead of the first job, once for each worker. */
  warmUp(): Promise<void> {
    const { generation } = this.#client;
    if (this.#warmed?.generation !== generation)
      this.#warmed = { generation, ready: this.#client.request('warmUp', undefined) };
    return this.#warmed.ready;
  }

  /** Warms up again and again, until real work arrives: a browser optimises the engine only once it has run a while. */
  async warmUpUntilNeeded(): Promise<void> {
    await this.warmUp();
    while (this.#client.isIdle && this.#warmUps++ < MAX_WARM_UPS)
      await this.#client.request('warmUp', undefined);
  }

  /** Ends the worker, with the running job and all that wait. The next job starts a new one. */
  stop(): void {
    this.#client.stop();
  }
}
