import { availableParallelism } from 'node:os';
import { createNodeRunner } from './node.ts';
import type { Runner } from './runner.ts';

/** One sandbox for each core, started only when there is work for it. */
export class RunnerPool {
  readonly size: number;
  readonly #all: Runner[] = [];
  readonly #idle: Runner[] = [];
  readonly #waiting: ((runner: Runner) => void)[] = [];

  constructor(size: number = availableParallelism()) {
    this.size = size;
  }

  /** Starts the first sandbox, so that it loads while the caller reads files. */
  warmUp(): void {
    const runner = this.#start();
    if (!runner) return;
    this.#idle.push(runner);
    runner.warmUp().catch(() => {
      // The first real job meets the same failure, and reports it.
    });
  }

  /** Lends a runner to `job`. A job must not wait on another `use`, which may be queued behind it. */
  async use<Result>(job: (runner: Runner) => Promise<Result>): Promise<Result> {
    const runner =
      this.#idle.pop() ?? this.#start() ?? (await new Promise<Runner>((lend) => this.#waiting.push(lend)));
    try {
      return await job(runner);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(runner);
      else this.#idle.push(runner);
    }
  }

  /** Works through `items` with just enough of them in hand to keep every runner busy. */
  async each<Item>(items: Item[], work: (item: Item, index: number) => Promise<void>): Promise<void> {
    // A generator is closed when one loop over it throws, so the other lanes then take no more.
    const queue = (function* () {
      yield* items.entries();
    })();
    const lane = async (): Promise<void> => {
      for (const [index, item] of queue) await work(item, index);
    };
    await Promise.all(Array.from({ length: this.size + 1 }, lane));
  }

  stop(): void {
    this.#waiting.length = 0;
    for (const runner of this.#all) runner.stop();
  }

  #start(): Runner | undefined {
    if (this.#all.length >= this.size) return undefined;
    const runner = createNodeRunner();
    this.#all.push(runner);
    return runner;
  }
}
