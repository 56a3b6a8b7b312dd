/**
 * The results on show in one tab, kept so that they survive a reload. They can always be had again, so they stay out
 * of exports, and out of the storage that the learner's work needs.
 */
import { parseJson } from './records.ts';
import { SafeStorage } from './safe-storage.ts';

const VERSION = 1;
const MAX_CHARACTERS = 100_000;
const MAX_KEPT = 12;

interface Stored<Results> {
  version: number;
  /** Of the exercise: results for other tests than today's would mislead. */
  revision: string;
  at: number;
  results: Results;
}

export class LastResults<Results> {
  readonly #storage: SafeStorage;
  readonly #prefix: string;

  constructor(courseId: string, storage: () => Storage | null) {
    this.#storage = new SafeStorage(storage);
    this.#prefix = `faultline-results:${encodeURIComponent(courseId)}:`;
  }

  get(slug: string, revision: string): Results | undefined {
    const stored = this.#read(this.#prefix + slug);
    return stored?.version === VERSION && stored.revision === revision ? stored.results : undefined;
  }

  /** Returns whether they were kept. */
  set(slug: string, revision: string, results: Results): boolean {
    const key = this.#prefix + slug;
    const text = JSON.stringify({ version: VERSION, revision, at: Date.now(), results });
    // Older results must not come back in place of ones that could not be kept.
    const isKept = text.length <= MAX_CHARACTERS && this.#storage.set(key, text);
    if (!isKept) this.#storage.remove(key);
    this.#dropOldest();
    return isKept;
  }

  #dropOldest(): void {
    const keys = this.#storage.keys().filter((each) => each.startsWith(this.#prefix));
    if (keys.length <= MAX_KEPT) return;
    const timeOf = (each: string): number => this.#read(each)?.at ?? 0;
    for (const old of keys.sort((a, b) => timeOf(b) - timeOf(a)).slice(MAX_KEPT)) this.#storage.remove(old);
  }

  #read(key: string): Stored<Results> | undefined {
    return (parseJson(this.#storage.get(key) ?? '') ?? undefined) as Stored<Results> | undefined;
  }
}
