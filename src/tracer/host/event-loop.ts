/** Turns what the event loop does into steps: timers, requests, promise reactions and errors that nothing handled. */
import type { RequestInfo, TimerInfo } from '../../sandbox/guest/activity.ts';
import type { TracePoint } from '../pass/trace-point.ts';
import type { LoopEvents, Thrown } from '../protocol.ts';
import type { Hop, Sentence, StepKind, Wait } from '../types.ts';
import type { Frame, Tracked } from './frame.ts';
import type { Journal } from './journal.ts';

interface Reaction {
  point: TracePoint;
  isDue?: boolean;
  rejection?: Thrown;
}

const placeOf = ({ file, lines }: TracePoint): { file: string; line: number } => ({ file, line: lines[0] });

export class EventLoop implements Omit<LoopEvents, 'escaped' | 'overflowed' | 'nextRun'> {
  readonly #journal: Journal;
  readonly #points: TracePoint[];
  readonly #reactions = new Map<number, Reaction>();
  /** Where each timer was set. An interval is set again from an empty stack. */
  readonly #timers = new Map<number, Wait>();
  readonly #reported = new Set<string>();

  constructor(journal: Journal, points: TracePoint[]) {
    this.#journal = journal;
    this.#points = points;
  }

  /** Writes the step for a call that has just begun, which may be a promise's callback. */
  called(frame: Frame): void {
    const { name, start, lines: renews } = frame.owner;
    const isOwn = (callback: number | string): boolean => callback === start || callback === name;
    const due = [...this.#reactions].find(([, { point, isDue }]) => isDue && point.callbacks?.some(isOwn));
    if (!due || this.#journal.stack.length > 1)
      return this.#journal.write('call', { key: 'step.call', values: { name } }, { renews });
    const [id, { point, rejection }] = due;
    this.#endReaction(id);
    const isHandler = rejection !== undefined && point.name !== 'finally';
    if (isHandler) frame.catches.push({ point: frame.owner, error: this.#carry(rejection, 'caught') });
    const values = { method: point.name, error: rejection?.text ?? '' };
    this.#journal.write(
      'call',
      { key: isHandler ? 'step.call.handler' : 'step.call.reaction', values },
      { renews },
    );
  }

  timer(type: 'timer-set' | 'timer-fired' | 'timer-cleared', { id, kind, delay, due }: TimerInfo): void {
    const known = this.#timers.get(id);
    const wait: Wait = {
      id: `timer ${id}`,
      kind: 'timer',
      label: `${kind} ${delay} ms`,
      ...this.#journal.place,
      ...known,
      due,
    };
    const values = { timer: kind, delay };
    this.#timers.set(id, wait);
    if (type === 'timer-set') this.#writeWait('schedule', { key: 'step.schedule', values }, wait);
    else if (type === 'timer-fired')
      this.#writeWait('timer', { key: 'step.timer', values }, { ...wait, outcome: 'fired' });
    else this.#writeWait('cancel', { key: 'step.cancel', values }, { ...wait, outcome: 'cleared' });
  }

  request(
    { id, method, url }: Pick<RequestInfo, 'id' | 'method' | 'url'>,
    outcome?: number | 'dropped' | 'aborted',
  ): void {
    const label = `${method} ${url.replace('https://practice.example/', '/').slice(0, 120)}`;
    const key = `request ${id}`;
    const wait = this.#journal.waits.get(key) ?? { id: key, kind: 'request', label, ...this.#journal.place };
    const values = { request: label, status: outcome ?? '' };
    if (outcome === undefined) return this.#writeWait('request', { key: 'step.request', values }, wait);
    const sentence: Sentence = {
      key: typeof outcome === 'number' ? 'step.response' : `step.response.${outcome}`,
      values,
    };
    this.#writeWait('response', sentence, { ...wait, outcome });
  }

  chained(reaction: number, index: number): void {
    const point = this.#points[index] as TracePoint;
    const id = `reaction ${reaction}`;
    this.#reactions.set(reaction, { point });
    this.#journal.waits.set(id, { id, kind: 'reaction', label: `.${point.name}`, ...placeOf(point) });
  }

  reactionDue(id: number, rejection?: Thrown): void {
    Object.assign(this.#reactions.get(id) ?? {}, { isDue: true, rejection });
  }

  reactionOver(id: number): void {
    const { point, rejection } = this.#reactions.get(id) ?? {};
    this.#endReaction(id);
    if (!point) return;
    const details = { ...placeOf(point), skips: [point.lines] };
    if (point.name === 'catch' && !rejection)
      this.#journal.write('bypass', { key: 'step.bypass.catch' }, details);
    if (point.name !== 'then' || !rejection || point.callbacks?.length !== 1) return;
    const { flight } = this.#carry(rejection, 'bypassed', { ...placeOf(point), name: '.then' });
    this.#journal.write('bypass', { key: 'step.bypass.then' }, { ...details, flight });
  }

  rejected(promise: string, reason: Thrown): void {
    const journal = this.#journal;
    const top = journal.stack.at(-1);
    // A promise's executor threw, and the promise took the error: it does not reach the caller.
    if (top?.incoming?.id === reason.id) top.incoming = undefined;
    journal.waits.set(promise, { id: promise, kind: 'rejection', label: reason.text, ...journal.place });
    const { latest } = journal;
    const wasJustSaid = /unwind|bypass/.test(latest?.kind ?? '') && latest?.flight?.state === 'rejected';
    if (wasJustSaid && latest.flight === journal.flightOf(reason.id)?.flight) return;
    const { flight } = this.#carry(reason, 'rejected');
    journal.write('reject', { key: 'step.reject', values: { error: reason.text } }, { flight });
  }

  handled(promise: string): void {
    if (this.#journal.waits.delete(promise) || this.#reported.delete(promise))
      this.#journal.write('handled', { key: 'step.handled' });
  }

  uncaught(thrown: Thrown, promise: string | undefined, fate: 'printed' | 'prevented' | 'claimed'): void {
    const journal = this.#journal;
    const last = journal.flightOf(thrown.id)?.flight.hops.at(-1);
    const { file, line } = journal.stack.at(-1)?.call ?? last ?? journal.place;
    if (promise) this.#reported.add(promise);
    if (promise) journal.waits.delete(promise);
    for (const frame of journal.stack) frame.incoming = undefined;
    const { flight } = this.#carry(thrown, 'unhandled', { file, line, name: '' });
    const key =
      fate === 'prevented'
        ? 'step.unhandled.prevented'
        : promise
          ? 'step.unhandled.rejection'
          : 'step.unhandled';
    // The report is printed just after this event, and belongs with its step.
    const printed = journal.printed + Number(fate === 'printed');
    journal.write('unhandled', { key, values: { error: thrown.text } }, { file, line, flight, printed });
  }

  printed(): void {
    this.#journal.printed++;
  }

  /** Adds a stop to a value's flight if it is still on its way, and otherwise starts one. */
  #carry(thrown: Thrown, kind: Hop['kind'], call = this.#journal.here): Tracked {
    const earlier = this.#journal.flightOf(thrown.id);
    const isOnItsWay = earlier && earlier.flight.state !== 'caught';
    return isOnItsWay ? this.#journal.hop(earlier, kind, call) : this.#journal.launch(thrown, kind, call);
  }

  #endReaction(id: number): void {
    this.#reactions.delete(id);
    this.#journal.waits.delete(`reaction ${id}`);
  }

  #writeWait(kind: StepKind, sentence: Sentence, wait: Wait): void {
    const { waits, stack } = this.#journal;
    if (wait.outcome === undefined) waits.set(wait.id, wait);
    else waits.delete(wait.id);
    this.#journal.write(kind, sentence, {
      wait,
      ...(stack.length === 0 && { file: wait.file, line: wait.line }),
    });
  }
}
