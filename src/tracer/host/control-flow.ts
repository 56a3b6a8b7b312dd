/** Turns the events of calls into steps: statements, returns, throws, `catch` and `finally`. */
import type { TracePoint } from '../pass/trace-point.ts';
import type { FrameEvents, Thrown } from '../protocol.ts';
import type { Exit, Sentence, Step } from '../types.ts';
import type { Frame, Leaving, Tracked } from './frame.ts';
import { exitOf, type Journal } from './journal.ts';

type Handlers = {
  [Name in keyof FrameEvents]: (frame: Frame, ...args: Parameters<FrameEvents[Name]>) => void;
};

const spell = ({ kind, text }: Exit): string => `${kind} ${text}`.trim();

/** A jump that lands inside the `try` statement or its `finally` does not leave it. */
const leaves = (leaving: Leaving | undefined, finalizer: TracePoint): leaving is Leaving =>
  leaving !== undefined && (leaving.target ?? -1) < (finalizer.jump?.target ?? 0);

export class ControlFlow implements Handlers {
  readonly #journal: Journal;
  readonly #points: TracePoint[];

  constructor(journal: Journal, points: TracePoint[]) {
    this.#journal = journal;
    this.#points = points;
  }

  reach(frame: Frame, index: number): void {
    const point = this.#points[index] as TracePoint;
    const wasYielded = frame.pausedAt?.kind === 'yield';
    this.#wake(frame);
    const { leaving } = frame;
    const skips = frame.skippedUpTo(point.start, point.kind === 'fileEnd' ? Infinity : point.lines[0]);
    Object.assign(frame, { point, lines: point.head, leaving: undefined, incoming: undefined });
    frame.catches = frame.catches.filter(
      (clause) => clause.point.start <= point.start && point.start < clause.point.end,
    );

    if (point.kind === 'catch') return this.#enterCatch(frame, leaving?.error, { skips });
    if (point.kind === 'finally') {
      // Only a call of the generator's `return` goes from a `yield` straight to `finally`.
      const closing: Leaving | undefined = wasYielded
        ? { kind: 'return', text: '', lines: point.head }
        : undefined;
      return this.#enterFinally(frame, leaves(leaving, point) ? leaving : closing, { skips });
    }
    if (point.kind === 'fileEnd') {
      this.#journal.stack.pop();
      const sentence: Sentence = { key: 'step.idle', values: { name: point.file } };
      return this.#journal.write('idle', sentence, {
        file: point.file,
        line: point.lines[0],
        locals: frame.locals,
        skips,
      });
    }
    if (point.kind === 'round') {
      const round = (frame.rounds.get(point.start) ?? 0) + 1;
      frame.rounds.set(point.start, round);
      return this.#journal.write(
        'statement',
        { key: 'step.round', values: { round } },
        { renews: point.lines },
      );
    }
    for (const start of frame.rounds.keys()) if (start >= point.start) frame.rounds.delete(start);
    this.#journal.write('statement', point.sentence as Sentence, { skips });
    if (point.jump) frame.leaving = { ...point.jump, text: '', lines: point.head };
  }

  returning(frame: Frame, text: string, isPromise: boolean): void {
    this.#wake(frame);
    frame.incoming = undefined;
    frame.leaving = { kind: 'return', text, isPromise, lines: frame.lines };
  }

  throwing(frame: Frame, thrown: Thrown): void {
    this.#wake(frame);
    const earlier = this.#journal.flightOf(thrown.id);
    const wasCaughtHere = earlier?.flight.state === 'caught' && this.#isHandling(frame, earlier);
    const error = wasCaughtHere
      ? this.#journal.hop(earlier, 'rethrown')
      : this.#journal.launch(thrown, 'thrown');
    this.#throw(frame, error, wasCaughtHere ? 'step.throw.again' : 'step.throw');
  }

  raised(frame: Frame, thrown: Thrown): void {
    const journal = this.#journal;
    const { pausedAt, incoming, leaving } = frame;
    if (leaving?.error?.id === thrown.id) return this.#wake(frame, null);
    const earlier = journal.flightOf(thrown.id);
    if (pausedAt?.kind === 'await') {
      const carried = earlier && /flying|rejected/.test(earlier.flight.state) ? earlier : undefined;
      const sentence: Sentence = { key: 'step.resume.rejected', values: { name: frame.owner.name } };
      this.#wake(frame, sentence, { flight: carried && { ...carried.flight, state: 'rejected' } });
      const error = carried ? journal.hop(carried, 'awaited') : journal.launch(thrown, 'awaited');
      return this.#throw(frame, error, 'step.throw.await');
    }
    this.#wake(frame);
    if (incoming?.id === thrown.id) return this.#setThrowing(frame, journal.hop(incoming, 'reached'));
    if (pausedAt) return this.#throw(frame, journal.launch(thrown, 'thrown'), 'step.throw.injected');
    if (incoming && thrown.text.startsWith('SuppressedError'))
      return this.#throw(frame, journal.launch(thrown, 'thrown'), 'step.throw.suppressed');

    const { file, line = 0, builtin, isEngineError } = thrown;
    const isHere = file === frame.owner.file && frame.owner.lines[0] <= line && line <= frame.owner.lines[1];
    // Otherwise a built-in such as `forEach` is only what called the code that made the error.
    if (isHere && (builtin || isEngineError)) frame.lines = [line, line];
    const key =
      isHere && builtin
        ? 'step.throw.builtin'
        : isHere && isEngineError
          ? 'step.throw.engine'
          : 'step.throw.outside';
    this.#throw(frame, journal.launch({ ...thrown, builtin: isHere ? builtin : undefined }, 'thrown'), key);
  }

  leaveFinally(frame: Frame): void {
    this.#wake(frame);
    const { point, pending } = frame.finallies.pop() ?? {};
    const { leaving } = frame;
    if (!point || !pending) return;
    if (!leaves(leaving, point)) {
      const skips = frame.skippedUpTo(point.end, point.lines[1]);
      Object.assign(frame, { leaving: pending, incoming: undefined, point: { ...point, start: point.end } });
      const details = { line: point.lines[1], pending: exitOf(pending), skips };
      this.#journal.write('proceed', { key: 'step.proceed', values: { pending: spell(pending) } }, details);
      frame.lines = pending.lines;
      return;
    }
    const values = { pending: spell(leaving), overridden: spell(pending) };
    const flight =
      leaving.error?.flight ?? (pending.error && { ...pending.error.flight, state: 'lost' as const });
    this.#journal.write(
      'override',
      { key: 'step.override', values },
      { flight, pending: exitOf(leaving), overridden: exitOf(pending) },
    );
  }

  leave(frame: Frame): void {
    const journal = this.#journal;
    this.#wake(frame);
    const { leaving, owner } = frame;
    const { name, isAsync } = owner;
    const skips = frame.skippedUpTo(owner.end, owner.lines[1]);
    frame.incoming = undefined;
    if (leaving?.error) {
      const error = journal.hop(leaving.error, isAsync ? 'rejected' : 'unwound');
      journal.write(
        'unwind',
        { key: isAsync ? 'step.unwind.async' : 'step.unwind', values: { name } },
        { flight: error.flight, skips },
      );
      const caller = journal.stack.at(-2);
      if (caller && !isAsync) caller.incoming = error;
    } else {
      const returned = leaving?.kind === 'return' ? leaving : undefined;
      const value = returned?.text || 'undefined';
      const plain = returned?.text ? 'step.return' : 'step.return.nothing';
      const key = isAsync ? (returned?.isPromise ? 'step.return.promise' : 'step.return.async') : plain;
      frame.lines = returned?.lines ?? [owner.lines[1], owner.lines[1]];
      journal.write('return', { key, values: { name, value } }, { skips });
    }
    journal.stack.pop();
  }

  suspend(frame: Frame, index: number, text: string, promise: string): void {
    const journal = this.#journal;
    const point = this.#points[index] as TracePoint;
    const { name } = frame.owner;
    this.#wake(frame);
    frame.incoming = undefined;
    // A `for await` that is being left pauses only to close its iterator.
    if (!frame.leaving || frame.leaving.kind === 'continue') {
      frame.lines = point.head;
      journal.waits.delete(promise);
      const id = `await ${frame.id}`;
      if (point.kind === 'await') journal.waits.set(id, { id, kind: 'await', label: name, ...journal.place });
      if (point.kind === 'await') journal.write('await', { key: 'step.await', values: { name } });
      else journal.write('yield', { key: 'step.yield', values: { name, value: text } });
      frame.pausedAt = point;
    }
    journal.stack.pop();
  }

  resume(frame: Frame, value: string): void {
    const key = value === 'undefined' ? 'step.resume' : 'step.resume.value';
    this.#wake(frame, { key, values: { name: frame.owner.name, value } });
  }

  /** Makes a frame the running one. Some pauses, such as that of `await using`, come with no event of their own. */
  #wake(frame: Frame, sentence?: Sentence | null, details?: Partial<Step>): void {
    const { stack, waits } = this.#journal;
    const index = stack.lastIndexOf(frame);
    if (index >= 0) return void stack.splice(index + 1);
    stack.push(frame);
    waits.delete(`await ${frame.id}`);
    frame.pausedAt = undefined;
    if (sentence !== null)
      this.#journal.write(
        'resume',
        sentence ?? { key: 'step.resume', values: { name: frame.owner.name } },
        details,
      );
  }

  #isHandling(frame: Frame, error: Tracked): boolean {
    return frame.catches.some((clause) => clause.error.id === error.id);
  }

  #setThrowing(frame: Frame, error: Tracked): void {
    frame.incoming = undefined;
    frame.leaving = { kind: 'throw', text: error.flight.text, error, lines: frame.lines };
  }

  #throw(frame: Frame, error: Tracked, key: Sentence['key']): void {
    this.#setThrowing(frame, error);
    this.#journal.write('throw', {
      key,
      values: { error: error.flight.text, builtin: error.flight.builtin ?? '' },
    });
  }

  #enterCatch(frame: Frame, error: Tracked | undefined, details: Partial<Step>): void {
    const caught = error && this.#journal.hop(error, 'caught');
    if (caught) frame.catches.push({ point: frame.point, error: caught });
    const values = { error: caught?.flight.text ?? '' };
    this.#journal.write('catch', { key: 'step.catch', values }, { ...details, flight: caught?.flight });
  }

  #enterFinally(frame: Frame, pending: Leaving | undefined, details: Partial<Step>): void {
    frame.finallies.push({ point: frame.point, pending });
    const sentence: Sentence = pending
      ? { key: 'step.finally.pending', values: { pending: spell(pending) } }
      : { key: 'step.finally' };
    this.#journal.write('finally', sentence, details);
  }
}
