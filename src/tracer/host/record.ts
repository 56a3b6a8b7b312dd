import type { ConsoleEntry, Files, RunResult } from '../../sandbox/types.ts';
import { TRACE_LIMITS } from '../limits.ts';
import type { IsQuiet } from '../pass/trace-pass.ts';
import type { CutReason, Sentence, Step, TraceEnding } from '../types.ts';
import type { TraceProgress } from '../watched-trace.ts';
import { Recording, type Instruments } from './recording.ts';

export interface Subject {
  /** The files to record and show. */
  files: Files;
  entry: string;
  quietIn?(file: string): IsQuiet | undefined;
  /** Runs it from a fresh state, the same way each time. `ending` replaces the last step's usual sentence. */
  run(
    options: Partial<Instruments> & { onConsole(entry: ConsoleEntry): void },
  ): Promise<RunResult & { ending?: Sentence }>;
}

/** Early steps go out one by one, so that a short program stuck in a built-in loses none with its worker. */
const UNBATCHED_STEPS = 200;
const BATCH_SIZE = 200;

const outputOf = ({ status, console: entries }: RunResult): string =>
  JSON.stringify([status, entries.map(({ level, text, time }) => [level, text, time])]);

function divergenceOf(recorded: RunResult, plain: RunResult): TraceEnding['divergence'] {
  const [one, other] = [outputOf(recorded), outputOf(plain)];
  // The engine keeps no position for a few operations, and reports that of whatever ran before.
  const frames = /\\n +at [^\\"]*/g;
  if (one === other) return undefined;
  return one.replace(frames, '') === other.replace(frames, '') ? 'frames' : 'output';
}

function lastSentence({ status }: RunResult, cut: CutReason | undefined): Sentence {
  if (cut) return { key: `step.cut.${cut}`, values: { steps: TRACE_LIMITS.steps.toLocaleString('en-US') } };
  return { key: status === 'ok' ? 'step.end' : `step.end.${status}` };
}

/**
 * Runs a subject twice: with the recorder for its steps, then without for its result. So recording never costs a
 * program its time, memory or stack, and can simply stop when the trace is full.
 */
export async function record(
  subject: Subject,
  progress: (update: TraceProgress) => void,
): Promise<TraceEnding> {
  const { files, entry } = subject;
  const batch: Step[] = [];
  const flush = (): void => progress({ steps: batch.splice(0) });
  const recording: Recording = new Recording(entry, (step) => {
    const { count } = recording.journal;
    if (count > TRACE_LIMITS.steps && step.kind !== 'end') return void (recording.cut ??= 'steps');
    if (batch.push(step) >= BATCH_SIZE || count <= UNBATCHED_STEPS) flush();
  });
  const streamConsole = (): ((printed: ConsoleEntry) => void) => {
    let index = 0;
    return (printed) => progress({ printed, index: index++ });
  };

  progress({ files });
  const instruments = recording.instruments(Object.keys(files), subject.quietIn);
  const recorded = await subject.run({ ...instruments, onConsole: streamConsole() });
  flush();
  const { ending, ...result } = await subject.run({ onConsole: streamConsole() });

  const wasStopped = recorded.status === 'limit';
  const cut =
    recording.cut ?? (wasStopped && recorded.limit?.kind !== result.limit?.kind ? 'time' : undefined);
  const { journal } = recording;
  const position = result.status === 'syntax-error' ? result.console[0]?.position : undefined;
  journal.write('end', (cut ? undefined : ending) ?? lastSentence(result, cut), {
    printed: result.console.length,
    ...(journal.latest?.kind === 'unhandled' && { flight: journal.latest.flight }),
    ...(position && position.file in files && { file: position.file, line: position.line }),
  });
  flush();
  const divergence = cut || wasStopped ? undefined : divergenceOf(recorded, result);
  // A test that runs the code several times stops at the run that fails.
  const opensAt = cut || result.status === 'ok' ? 0 : recording.lastRunAt;
  return {
    ...result,
    files,
    ...(opensAt > 0 && { opensAt }),
    ...(cut && { cut }),
    ...(divergence && { divergence }),
  };
}
