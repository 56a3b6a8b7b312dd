import {
  hasEnded,
  type NetworkFault,
  type PageInput,
  type PreviewUpdate,
} from '../../sandbox/preview-types.ts';
import type { RunRequest } from '../../sandbox/types.ts';
import { createRunner } from '../page-services/runner.ts';

export interface SessionEvents {
  faults(): NetworkFault[];
  /** `isCurrent` says that the program has seen all that the user did. */
  onUpdate(update: PreviewUpdate, isCurrent: boolean): void;
  onFailure(error: unknown): void;
  /** Another session has taken the worker. */
  onReplaced(): void;
}

/** Timers that are closer together than this share a step. */
const SHORTEST_WAIT_MS = 8;

/** A worker of its own, so that Submit and Trace neither wait for a live page nor end it. */
const runner = createRunner();

/** Drives one live page: a step whenever the user acts or a timer is due, and never two at once. */
export class Session {
  static #live: Session | undefined;
  readonly #events: SessionEvents;
  readonly #inputs: PageInput[] = [];
  #startedAt: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWaiting = true;
  #isWanted = false;

  constructor(events: SessionEvents) {
    this.#events = events;
  }

  /** Rejects if the sandbox cannot start. A later failure goes to `onFailure`. */
  async start(request: RunRequest): Promise<void> {
    const previous = Session.#live;
    previous?.stop();
    if (previous) previous.#events.onReplaced();
    Session.#live = this;
    const update = await runner.startPreview({ ...request, live: true, faults: this.#events.faults() });
    this.#startedAt = performance.now();
    this.#receive(update);
  }

  /** With no input, it only passes on the network's switches. */
  send(input?: PageInput): void {
    if (input && this.#startedAt !== undefined) this.#inputs.push(input);
    this.#isWanted = true;
    // The events that one action causes, such as a key's, go together.
    if (!this.#isWaiting) this.#stepIn(0);
  }

  stop(): void {
    if (Session.#live !== this) return;
    Session.#live = undefined;
    clearTimeout(this.#timer);
    if (this.#isWaiting && this.#startedAt === undefined) runner.stop();
  }

  get #time(): number {
    return Math.ceil(performance.now() - (this.#startedAt ?? 0));
  }

  #stepIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (Session.#live === this) this.#timer = setTimeout(() => void this.#step(), milliseconds);
  }

  async #step(): Promise<void> {
    this.#isWaiting = true;
    this.#isWanted = false;
    try {
      const step = { time: this.#time, inputs: this.#inputs.splice(0), faults: this.#events.faults() };
      this.#receive(await runner.stepPreview(step));
    } catch (error) {
      if (Session.#live !== this) return;
      this.stop();
      this.#events.onFailure(error);
    }
  }

  #receive(update: PreviewUpdate): void {
    this.#isWaiting = false;
    if (Session.#live !== this) return;
    if (hasEnded(update)) this.stop();
    this.#events.onUpdate(update, this.#inputs.length === 0);
    const { nextDue } = update;
    if (this.#isWanted) this.#stepIn(0);
    else if (nextDue !== undefined)
      this.#stepIn(nextDue <= this.#time ? 0 : Math.max(nextDue - this.#time, SHORTEST_WAIT_MS));
  }
}
