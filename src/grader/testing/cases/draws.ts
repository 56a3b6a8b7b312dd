/** Seeded choices. The same seed gives the same case on every engine. */

function hash(seed: number, text: string): number {
  let value = seed ^ 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x1000193);
  return value;
}

export class Draws {
  /** Kept only while recording. */
  features: string[] | undefined;
  count = 0;
  /** Whether a fake is drawing, at a moment that the answer chose. */
  isKeyed = false;
  readonly #seed: number;
  readonly #occurrences = new Map<string, number>();
  #state: number;

  constructor(seed: number, isRecording: boolean) {
    this.#seed = this.#state = Math.imul(seed + 1, 0x9e3779b1);
    this.features = isRecording ? [] : undefined;
  }

  /** From 0 up to 1. */
  next(): number {
    let mixed = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** One of `options`, noted under `label`. */
  pick<T>(label: string, options: readonly T[]): T {
    const index = this.below(options.length);
    this.note(label, index);
    return options[index] as T;
  }

  note(label: string, choice: unknown): void {
    this.count++;
    if (!this.features) return;
    const nth = (this.#occurrences.get(label) ?? 0) + 1;
    this.#occurrences.set(label, nth);
    this.features.push(`${label}#${Math.min(nth, 4)}=${String(choice)}`);
  }

  /** What `work` draws depends on `key` alone, and not on what was drawn before, which the answer can influence. */
  keyed<T>(key: string, work: () => T): T {
    const [outer, wasKeyed] = [this.#state, this.isKeyed];
    this.isKeyed = true;
    this.#state = hash(this.#seed, key);
    try {
      return work();
    } finally {
      this.#state = outer;
      this.isKeyed = wasKeyed;
    }
  }
}
