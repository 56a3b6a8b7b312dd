import type { TracePoint } from '../pass/trace-point.ts';
import { VALUE_SEPARATOR } from '../protocol.ts';
import type { Call, Exit, Flight, LineRange, Local } from '../types.ts';

/** A flight, with the identity of the value that is flying. */
export interface Tracked {
  id: string;
  flight: Flight;
}

export interface Leaving extends Exit {
  error?: Tracked;
  isPromise?: boolean;
  /** For a jump: the start of the statement that it leaves. */
  target?: number;
  /** The statement that began it. */
  lines: LineRange;
}

/** All that is known of one call, or of a file's top level. */
export class Frame {
  readonly id: number;
  readonly owner: TracePoint;
  /** The latest statement or clause reached. */
  point: TracePoint;
  lines: LineRange;
  locals: Local[] = [];
  /** How it is leaving the present block, if not by running off its end. */
  leaving: Leaving | undefined;
  /** An error that has just left a function which this one called. */
  incoming: Tracked | undefined;
  pausedAt: TracePoint | undefined;
  /** The `catch` and `finally` blocks that it is inside, outermost first. */
  catches: { point: TracePoint; error: Tracked }[] = [];
  readonly finallies: { point: TracePoint; pending: Leaving | undefined }[] = [];
  /** By the start of each loop. */
  readonly rounds = new Map<number, number>();
  #call: Call | undefined;

  constructor(id: number, owner: TracePoint) {
    this.id = id;
    this.owner = this.point = owner;
    this.lines = owner.head;
  }

  /** One object while the line stays the same, so that steps share it. */
  get call(): Call {
    const [line] = this.lines;
    if (this.#call?.line !== line) this.#call = { name: this.owner.name, file: this.owner.file, line };
    return this.#call;
  }

  get pending(): Leaving | undefined {
    return this.finallies.findLast(({ pending }) => pending)?.pending;
  }

  /** The error that this call is throwing, holding in a `finally`, or handling. */
  get flight(): Flight | undefined {
    const held = this.pending?.error?.flight;
    const thrown = (this.leaving?.error ?? this.incoming)?.flight;
    return thrown ?? (held && { ...held, state: 'held' }) ?? this.catches.at(-1)?.error.flight;
  }

  /** `values` are those of the variables at `point`. */
  setValues(values: string, point = this.point): void {
    const texts = values.split(VALUE_SEPARATOR);
    this.locals = point.variables.flatMap(({ name, isOuter }, index) => {
      const text = texts[index];
      const before = this.locals.find((local) => local.name === name);
      if (!text) return [];
      return before?.text === text
        ? before
        : { name, text, isOuter, isChanged: !isOuter || before !== undefined };
    });
  }

  /** The locals for a step. Each is marked as changed in one step only. */
  takeLocals(): Local[] {
    const { locals } = this;
    this.locals = locals.map((local) => (local.isChanged ? { ...local, isChanged: false } : local));
    return locals;
  }

  /** The lines of the statements that are passed over by going straight to `offset`, which is on `line`. */
  skippedUpTo(offset: number, line: number): LineRange[] {
    const ranges: LineRange[] = [];
    const passed = (this.owner.statements ?? []).filter(
      ({ start }) => start > this.point.start && start < offset,
    );
    for (const { end, lines, head } of passed.sort((a, b) => a.start - b.start)) {
      const first = Math.max(lines[0], this.point.head[1] + 1, (ranges.at(-1)?.[1] ?? 0) + 1);
      const last = Math.min((end <= offset ? lines : head)[1], line - 1);
      const previous = ranges.at(-1);
      if (first > last) continue;
      if (previous?.[1] === first - 1) previous[1] = last;
      else ranges.push([first, last]);
    }
    return ranges;
  }
}
