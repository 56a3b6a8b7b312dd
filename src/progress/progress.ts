import { Draft } from './draft.ts';
import { mergeRecords } from './merge.ts';
import { parseKey, RecordStore, type StoreOptions } from './record-store.ts';
import {
  LATEST_TIME,
  type Change,
  type RecordKind,
  type Records,
  type ReviewGrade,
  type SettingName,
} from './records.ts';

export type ExerciseState = 'new' | 'failed' | 'passed';

export interface ExerciseProgress {
  /** A pass is never taken back. */
  state: ExerciseState;
  /** The last passing answer. */
  pass?: Records['passes'];
  hintsShown: number;
  solutionViewedAt?: number;
}

/** A learner's saved work in one course. Every method is synchronous, and none throws when storage fails. */
export class Progress {
  readonly courseId: string;
  readonly records: RecordStore;
  readonly now: () => number;
  readonly #listeners = new Set<(change: Change) => void>();

  constructor(options: StoreOptions & { now?: () => number }) {
    this.courseId = options.courseId;
    this.records = new RecordStore(options);
    this.now = options.now ?? (() => Date.now());
  }

  exerciseDraft(slug: string): Draft {
    return new Draft(this, 'drafts', slug);
  }

  exampleDraft(key: string): Draft {
    return new Draft(this, 'examples', key);
  }

  exercise(slug: string): ExerciseProgress {
    const pass = this.records.get('passes', slug);
    const attempts = this.records.get('attempts', slug);
    const unpassed = attempts?.failedAt === undefined ? 'new' : 'failed';
    return {
      state: pass ? 'passed' : unpassed,
      pass,
      hintsShown: attempts?.hints ?? 0,
      solutionViewedAt: attempts?.solutionViewedAt,
    };
  }

  recordSubmission(slug: string, code: string, passed: boolean): void {
    if (!passed) return this.merge('attempts', slug, { hints: 0, failedAt: this.now() });
    const at = this.timeAfter(this.records.get('passes', slug));
    this.merge('passes', slug, { code, at, firstAt: at });
  }

  recordHints(slug: string, hints: number): void {
    this.merge('attempts', slug, { hints });
  }

  recordSolutionViewed(slug: string): void {
    this.merge('attempts', slug, { hints: 0, solutionViewedAt: this.now() });
  }

  recordAnswer(key: string, value: string, correct: boolean): void {
    const at = this.timeAfter(this.records.get('answers', key));
    this.merge('answers', key, { value, correct, missed: !correct, at });
  }

  recordReview(key: string, grade: ReviewGrade): void {
    const at = this.timeAfter(this.records.get('reviews', key)?.log.at(-1));
    this.merge('reviews', key, { log: [{ at, grade }] });
  }

  recordRead(lesson: string): void {
    this.merge('read', lesson, { at: this.now() });
  }

  setting(name: SettingName): string | undefined {
    return this.records.get('settings', name)?.value;
  }

  setSetting(name: SettingName, value: string): void {
    if (this.setting(name) === value) return;
    this.update('settings', name, (stored) => ({ value, at: this.timeAfter(stored) }));
  }

  /** Hears of every change, made in this tab or another. Returns a function that stops it. */
  subscribe(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Announces a change made elsewhere. `key` is that of a `storage` event: `null` means anything. */
  storageChanged(key: string | null): void {
    if (key === null) this.#announce({});
    else if (key.startsWith(this.records.prefix))
      this.#announce(parseKey(key.slice(this.records.prefix.length)) ?? {});
  }

  update<Kind extends RecordKind>(
    kind: Kind,
    id: string,
    change: (stored?: Records[Kind]) => Records[Kind],
  ): void {
    this.records.set(kind, id, change(this.records.get(kind, id)));
    this.#announce({ kind, id });
  }

  merge<Kind extends RecordKind>(kind: Kind, id: string, record: Records[Kind]): void {
    this.update(kind, id, (stored) => mergeRecords(kind, stored, record));
  }

  /** Now, or just after the record if a clock was wrong: a change must count as newer than what it changes. */
  timeAfter(record?: { at: number }): number {
    return Math.min(Math.max(this.now(), (record?.at ?? 0) + 1), LATEST_TIME);
  }

  #announce(change: Change): void {
    for (const listener of [...this.#listeners]) listener(change);
  }
}
