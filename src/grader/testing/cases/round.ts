/** One run of a test's function: its own inputs, fakes and calls. A case has one round or two. */
import type { CaseOptions, Check } from '../api.d.ts';
import type { Platform } from '../platform.ts';
import { createPools, type Pools } from './any.ts';
import type { Draws } from './draws.ts';
import type { Fact, FactKind, Shape } from './recording.ts';
import type { Shapes } from './shapes.ts';

/** What the rounds of one case share. */
export interface Stage {
  platform: Platform;
  options: CaseOptions;
  shapes: Shapes;
  facts: Fact[];
  /** The lists and objects that the answer's calls gave. */
  results: unknown[];
  /** Run when all is over. */
  lastLooks: (() => void)[];
}

/** Mostly few failures, so that long jobs get to their end; sometimes many, so that retries run out. */
const FAILURE_RATES = [0, 0.15, 0.3, 0.5, 0.85];

export class Round {
  readonly stage: Stage;
  readonly draws: Draws;
  readonly any: Pools;
  readonly index: number;
  readonly #startedAt: number;
  readonly #counts = new Map<string, number>();
  readonly #order: string[] = [];
  #failureRate: number | undefined;

  constructor(stage: Stage, index: number, draws: Draws) {
    this.stage = stage;
    this.index = index;
    this.draws = draws;
    // Each round has ids of its own, whatever the other has drawn by then.
    let lastId = 100 * (index - 1);
    this.any = createPools(draws, stage.shapes, stage.options, () => ++lastId);
    this.#startedAt = stage.platform.loop.now();
    if (this.checks('order'))
      stage.lastLooks.push(() => this.observe('order', '', 1, ['list', ...this.#order]));
  }

  get now(): number {
    return this.stage.platform.loop.now() - this.#startedAt;
  }

  get failureRate(): number {
    return (this.#failureRate ??= this.draws.keyed('failure rate', () =>
      this.draws.pick('failure rate', FAILURE_RATES),
    ));
  }

  checks(check: Check): boolean {
    return this.stage.options.checks?.includes(check) ?? false;
  }

  /** How many times this has now been asked of `key`. */
  count(key: string): number {
    const nth = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, nth);
    return nth;
  }

  observe(kind: FactKind, name: string, nth: number, shape: Shape): void {
    this.stage.facts.push([this.index, kind, name, nth, shape]);
  }

  observeTime(kind: FactKind, name: string, nth: number): void {
    if (this.checks('time')) this.observe(kind, name, nth, this.now);
  }

  happened(event: string): void {
    this.#order.push(event);
  }

  /** Not a timer, so that no answer can see or clear it. What `work` throws is uncaught. */
  later(work: () => void, delay: number): void {
    this.stage.platform.loop.queueTask(() => queueMicrotask(work), delay);
  }
}
