/** Runs one test file in a realm of its own. */
import type { HeapImage } from '../../sandbox/engine/types.ts';
import { ImportError, LimitError, SourceSyntaxError } from '../../sandbox/errors.ts';
import { explainUncaught } from '../../sandbox/explanations.ts';
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { Failure, FileSettings } from '../protocol.ts';
import type { TestProgress, TestResult } from '../types.ts';
import { failed, limitFailure, NOT_RUN, type FileReport, type Problem } from './file-report.ts';
import { addStandIns } from './stand-ins.ts';
import { TestSession, type SessionOptions, type Stretch } from './test-session.ts';

export interface FileRun extends SessionOptions, FileSettings {
  /** Start every test from the state in which the file finished loading. */
  isolate?: boolean;
  /** With `isolate`: stop at the first failure; run only the first test of each of these names. */
  bail?: boolean;
  only?: string[];
  /** Only list the tests, with this as their message. */
  notRunBecause?: string;
  /** Words a failure for its reader. */
  present?(failure: Failure): Failure;
  onProgress?(progress: TestProgress): void;
}

function problemOf(
  { kind, message, frames = [] }: Failure,
  where: string,
  files?: FileRun['files'],
): Problem {
  const [frame] = frames;
  return {
    message: where ? `In ${where}: ${message}` : message,
    position: frame && { file: frame.file, line: frame.line, column: frame.column },
    explanation: kind === 'thrown' ? explainUncaught(message, false, { files, position: frame }) : undefined,
  };
}

function problemBehind(error: unknown): Problem {
  if (error instanceof SourceSyntaxError) {
    const { position, explanation } = error.problem;
    return { message: `SyntaxError: ${error.message}`, position, explanation };
  }
  if (error instanceof ImportError || error instanceof LimitError) return { message: error.message };
  throw error;
}

/** The last file's snapshot, kept for its buffer. */
let spareImage: HeapImage | undefined;
const MAX_SPARE_BYTES = 8 << 20;

class FileRunner {
  readonly report: FileReport = { tests: [], console: [], missingExports: [] };
  readonly #session: TestSession;
  readonly #run: FileRun;
  /** The indexes of the tests that are still to run. */
  readonly #waiting = new Set<number>();

  constructor(session: TestSession, run: FileRun) {
    this.#session = session;
    this.#run = run;
  }

  load(): void {
    const { file, files, answer, hasNodeGlobals, hasCases, story, only } = this.#run;
    const { events, console, limit } = this.#session.advance((realm) => {
      this.report.missingExports = addStandIns(file, files, realm.program);
      realm.call('collect', { file, answer, hasNodeGlobals, hasCases, story });
    });
    this.report.console = console;
    const failure = limit
      ? limitFailure(limit)
      : events.find((event) => event.type === 'failure-outside-tests')?.failure;
    if (failure) {
      const shown = this.#present(failure);
      this.report.loadError = problemOf(
        failure.kind === 'thrown' ? { ...shown, message: failure.message } : shown,
        '',
        files,
      );
      return;
    }
    const tests = events.find((event) => event.type === 'collected')?.tests ?? [];
    if (tests.length === 0) this.report.loadError = { message: `No tests ran: ${file} has none.` };
    this.report.tests = tests.map(({ name }) => ({ file, name, status: 'skip' }));
    const chosen = only?.map((wanted) => tests.findIndex(({ name }) => name === wanted));
    tests.forEach(({ isSkipped }, index) => {
      if (!isSkipped && (!chosen || chosen.includes(index))) this.#waiting.add(index);
    });
    this.#run.onProgress?.({ type: 'collected', tests: this.report.tests, waiting: [...this.#waiting] });
  }

  async runIsolated(): Promise<void> {
    const { realm } = this.#session;
    if (this.#waiting.size === 0) return;
    const image = realm.snapshot(spareImage);
    spareImage = image.bytes.length <= MAX_SPARE_BYTES ? image : undefined;
    for (const [turn, index] of [...this.#waiting].entries()) {
      if (turn > 0) await realm.restore(image);
      const stretch = this.#session.advance(() => realm.call('runTests', index));
      this.#take(stretch, index);
      const isCostly = stretch.limit?.kind === 'time' || stretch.limit?.kind === 'memory';
      if (isCostly || (this.#run.bail && this.report.tests[index]?.status === 'fail')) return this.cutShort();
    }
  }

  runShared(): void {
    let index: number | undefined;
    do {
      const stretch: Stretch = this.#session.advance((realm) =>
        realm.call(index === undefined ? 'runTests' : 'resume'),
      );
      this.#take(stretch, index);
      if (stretch.limit) return this.cutShort();
      index = stretch.events.find((event) => event.type === 'paused')?.index;
    } while (index !== undefined);
  }

  /** Files what happened while the test at `running` had its turn. */
  #take({ events, console, limit }: Stretch, running: number | undefined): void {
    for (const event of events) {
      if (event.type === 'failure-outside-tests')
        this.#blame(this.#run.isolate ? running : undefined, event.failure, event.where);
      if (event.type !== 'result') continue;
      if (event.failure) this.#blame(event.index, event.failure);
      else this.#settle(event.index, (test) => ({ ...test, status: event.isSkipped ? 'skip' : 'pass' }));
    }
    if (limit) this.#blame(running, limitFailure(limit));
    const test = this.report.tests[running ?? -1];
    if (!test) this.report.console.push(...console);
    else if (console.length > 0) test.console = console;
  }

  #blame(index: number | undefined, failure: Failure, where = ''): void {
    if (index === undefined) this.report.strayError ??= problemOf(this.#present(failure), where);
    else
      this.#settle(index, (test) => ({
        ...failed(test, this.#present(failure)),
        ...(test.console && { console: test.console }),
      }));
  }

  /** The first failure of a test stands. */
  #settle(index: number, update: (test: TestResult) => TestResult): void {
    const test = this.report.tests[index];
    if (!test || test.status === 'fail') return;
    this.#waiting.delete(index);
    const result = (this.report.tests[index] = update(test));
    this.#run.onProgress?.({ type: 'result', index, result });
  }

  #present(failure: Failure): Failure {
    return this.#run.present?.(failure) ?? failure;
  }

  cutShort(message = NOT_RUN): void {
    this.report.wasCutShort = true;
    for (const index of this.#waiting) Object.assign(this.report.tests[index] as TestResult, { message });
  }
}

export async function runFile(sandbox: Sandbox, given: FileRun): Promise<FileReport> {
  const run = { ...given, files: { ...given.files } };
  run.onProgress?.({ type: 'loading', file: run.file });
  const runner = new FileRunner(await TestSession.open(sandbox, run), run);
  try {
    runner.load();
  } catch (error) {
    runner.report.loadError = problemBehind(error);
  }
  if (runner.report.loadError) return runner.report;
  if (run.notRunBecause) runner.cutShort(run.notRunBecause);
  else if (run.isolate) await runner.runIsolated();
  else runner.runShared();
  return runner.report;
}
