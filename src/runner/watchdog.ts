import { LIMITS } from '../sandbox/limits.ts';

const PATIENCE_MS = LIMITS.processorMs + LIMITS.graceMs;

/** Lets messages through first, in case it is this thread that was held up. */
const LAST_CHANCE_MS = 20;

/** The processor time that a worker's thread has used, in milliseconds. */
export type ReadUsage = () => Promise<number>;

/** Notices a worker that stays silent past its allowance. */
export class Watchdog {
  readonly #onStuck: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onStuck: () => void) {
    this.#onStuck = onStuck;
  }

  /** With `readUsage`, only the time that the worker really ran counts, however busy the machine is. */
  start(usedMs: number, readUsage?: ReadUsage): void {
    const wait = (milliseconds: number): void => {
      this.stop();
      const timer = setTimeout(async () => {
        const left = readUsage ? usedMs + PATIENCE_MS - (await readUsage()) : 0;
        if (this.#timer !== timer) return;
        if (left > 0) wait(Math.max(left, LAST_CHANCE_MS));
        else this.#timer = setTimeout(this.#onStuck, LAST_CHANCE_MS);
      }, milliseconds);
      this.#timer = timer;
    };
    wait(PATIENCE_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
