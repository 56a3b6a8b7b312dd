import type { Extension } from '../../sandbox/host/machine.ts';
import type { Services } from '../../sandbox/host/services.ts';
import type { SourcePass } from '../../sandbox/transform/prepared-file.ts';
import recorder from '../guest/main.ts?guest';
import { TRACE_LIMITS } from '../limits.ts';
import { TracePass, type IsQuiet } from '../pass/trace-pass.ts';
import type { TracePoint } from '../pass/trace-point.ts';
import { STOP, type FrameEvents, type LoopEvents, type Thrown } from '../protocol.ts';
import type { CutReason, Step } from '../types.ts';
import { ControlFlow } from './control-flow.ts';
import { EventLoop } from './event-loop.ts';
import { Frame } from './frame.ts';
import { Journal } from './journal.ts';

/** What to open a realm with, so that its run is recorded. */
export interface Instruments {
  extensions: Extension[];
  services: Services;
  passFor(file: string): SourcePass | undefined;
}

type Event = keyof FrameEvents | keyof LoopEvents | 'enter';

/** Receives the recorder's events for one run, and says when to stop. */
export class Recording {
  cut: CutReason | undefined;
  /** The first step of the latest of a test's runs. */
  lastRunAt = 0;
  readonly journal: Journal;
  readonly #points: TracePoint[] = [];
  readonly #frames = new Map<number, Frame>();
  readonly #flow: ControlFlow;
  readonly #loop: EventLoop;
  #deadline: number | undefined;
  /** The error that ended a module. The engine rejects promises of its own with it. */
  #moduleFailure: string | undefined;

  constructor(entry: string, onStep: (step: Step) => void) {
    this.journal = new Journal(entry, onStep);
    this.#flow = new ControlFlow(this.journal, this.#points);
    this.#loop = new EventLoop(this.journal, this.#points);
  }

  /** Records the named files, and no others. */
  instruments(files: string[], quietIn?: (file: string) => IsQuiet | undefined): Instruments {
    return {
      extensions: [{ name: 'tracer', code: recorder }],
      services: { trace: this.#receive.bind(this) },
      passFor: (file) =>
        files.includes(file)
          ? (context) => new TracePass(context, this.#points).run(quietIn?.(file))
          : undefined,
    };
  }

  #receive(
    event: Event,
    time: number,
    frameId: number | undefined,
    values: string,
    ...args: unknown[]
  ): number {
    const { journal } = this;
    this.#deadline ??= performance.now() + TRACE_LIMITS.recordingMs;
    if (event === 'overflowed' || (event === 'raised' && (args[0] as Thrown).isOverflow))
      this.cut ??= 'depth';
    if (event === 'enter' && journal.stack.length >= TRACE_LIMITS.depth) this.cut ??= 'depth';
    if (journal.count >= TRACE_LIMITS.steps) this.cut ??= 'steps';
    if (performance.now() > this.#deadline) this.cut ??= 'time';
    if (this.cut) return STOP;
    journal.time = time;
    if (frameId === undefined) this.#fromLoop(event as keyof LoopEvents, args);
    else if (event === 'enter') this.#enter(frameId, this.#points[args[0] as number] as TracePoint, values);
    else this.#fromFrame(event as keyof FrameEvents, frameId, values, args);
    return journal.stack.length;
  }

  #enter(id: number, point: TracePoint, values: string): void {
    const frame = new Frame(id, point);
    frame.setValues(values);
    this.#frames.set(id, frame);
    this.journal.stack.push(frame);
    if (point.kind === 'function') this.#loop.called(frame);
    // Nothing has been passed over yet, not even a statement that starts where the file does.
    else frame.point = { ...point, start: -1, head: [0, 0] };
  }

  #fromFrame(event: keyof FrameEvents, id: number, values: string, args: unknown[]): void {
    const frame = this.#frames.get(id);
    if (!frame) return;
    const reached = event === 'reach' ? this.#points[args[0] as number] : undefined;
    frame.setValues(values, reached);
    Reflect.apply(this.#flow[event], this.#flow, [frame, ...args]);
    if (event === 'leave' || reached?.kind === 'fileEnd') this.#frames.delete(id);
  }

  #fromLoop(event: keyof LoopEvents, args: unknown[]): void {
    if (event === 'overflowed') return;
    if (event === 'nextRun') return void (this.lastRunAt = this.journal.count);
    if (event === 'escaped') return this.#escaped(args[0] as Thrown);
    if (event === 'rejected') {
      const [, reason, isStackEmpty] = args as Parameters<LoopEvents['rejected']>;
      if (isStackEmpty && this.journal.stack[0]?.owner.kind === 'file') this.#escaped(reason);
      if (isStackEmpty && reason.id === this.#moduleFailure) return;
    }
    Reflect.apply(this.#loop[event], this.#loop, args);
  }

  /** Ends the top level, if the error is its own and not a callback's. */
  #escaped(thrown: Thrown): void {
    const { stack, latest } = this.journal;
    const isFromCallback = latest?.kind === 'unwind' && latest.flight?.state === 'flying';
    const paused = isFromCallback
      ? undefined
      : [...this.#frames.values()].find(({ owner }) => owner.kind === 'file');
    const frame = stack.find(({ owner }) => owner.kind === 'file') ?? paused;
    if (!frame) return;
    this.#flow.raised(frame, thrown);
    this.journal.abandoned = { file: frame.owner.file, skips: frame.skippedUpTo(Infinity, Infinity) };
    this.#moduleFailure = thrown.id;
    this.#frames.delete(frame.id);
    stack.length = 0;
  }
}
