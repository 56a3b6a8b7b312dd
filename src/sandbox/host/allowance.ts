/** Node 22.19 and later can tell this thread's processor time. Elsewhere the wall clock stands in for it. */
const threadUsage = globalThis.process?.threadCpuUsage?.bind(globalThis.process);

export function processorTime(): number {
  const usage = threadUsage?.();
  return usage ? (usage.user + usage.system) / 1000 : performance.now();
}

/** An amount of processor time. Time lost to other work on a busy machine does not count against it. */
export class Allowance {
  readonly #spentAt: number;
  readonly #onWait: () => void;
  #nextCheck: number;

  /** `onWait` is told whenever up to a whole allowance of real time may now pass in silence. */
  constructor(milliseconds: number, onWait: () => void) {
    this.#spentAt = processorTime() + milliseconds;
    this.#nextCheck = performance.now() + milliseconds;
    this.#onWait = onWait;
    onWait();
  }

  get left(): number {
    return this.#spentAt - processorTime();
  }

  get isSpent(): boolean {
    if (performance.now() < this.#nextCheck) return false;
    const { left } = this;
    if (left < 10) return true;
    this.#nextCheck = performance.now() + left;
    this.#onWait();
    return false;
  }
}
