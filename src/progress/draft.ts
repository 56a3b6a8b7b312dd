import { keepEarlier } from './merge.ts';
import type { RecordStore } from './record-store.ts';
import type { Change, DraftRecord } from './records.ts';

type DraftKind = 'drafts' | 'examples';

/** What a draft needs of `Progress`. */
interface DraftKeeper {
  readonly records: RecordStore;
  subscribe(listener: (change: Change) => void): () => void;
  update(kind: DraftKind, id: string, change: (stored?: DraftRecord) => DraftRecord): void;
  timeAfter(record?: { at: number }): number;
}

/** The saved text of one editor. Make one for each editor and keep it: it knows what that editor last showed. */
export class Draft {
  readonly #progress: DraftKeeper;
  readonly #kind: DraftKind;
  readonly #id: string;
  #shown: string | undefined;

  constructor(progress: DraftKeeper, kind: DraftKind, id: string) {
    this.#progress = progress;
    this.#kind = kind;
    this.#id = id;
  }

  /** The code to put in the editor; `undefined` means the starter. */
  load(): string | undefined {
    this.#shown = this.#record?.code ?? undefined;
    return this.#shown;
  }

  /** Code that this editor has not seen, such as another tab's, moves to `earlier` instead of being lost. */
  save(code: string): void {
    const stored = this.#record;
    if (stored?.code === code) this.#shown = code;
    else
      this.#write({ code, replaced: stored?.replaced }, stored?.code === this.#shown ? [] : [stored?.code]);
  }

  /** Goes back to the starter, and keeps what it replaces for `undoReset`. */
  reset(): void {
    const stored = this.#record;
    if (typeof stored?.code === 'string')
      this.#write({ code: null, replaced: stored.code }, [stored.replaced]);
  }

  get canUndoReset(): boolean {
    return this.#record?.replaced !== undefined;
  }

  /** Returns the code to put in the editor. Anything typed since the reset moves to `earlier`. */
  undoReset(): string | undefined {
    const stored = this.#record;
    if (stored?.replaced !== undefined) this.#write({ code: stored.replaced }, [stored.code]);
    return this.load();
  }

  /** Makes other code the draft, such as the last passing answer. The present draft moves to `earlier`. */
  replace(code: string): void {
    const stored = this.#record;
    this.#write({ code, replaced: stored?.replaced }, [stored?.code]);
  }

  get earlier(): DraftRecord['earlier'] {
    return this.#record?.earlier ?? [];
  }

  /** Calls `show` when another tab or an import changes the code. Returns a function that stops it. */
  follow(show: (code: string | undefined) => void): () => void {
    return this.#progress.subscribe(({ kind = this.#kind, id = this.#id }) => {
      if (kind !== this.#kind || id !== this.#id) return;
      const stored = this.#record;
      // With no record at all, storage was cleared, and the editor holds the only copy.
      if (stored && (stored.code ?? undefined) !== this.#shown) show(this.load());
    });
  }

  get #record(): DraftRecord | undefined {
    return this.#progress.records.get(this.#kind, this.#id);
  }

  #write(next: Pick<DraftRecord, 'code' | 'replaced'>, displaced: (string | null | undefined)[]): void {
    this.#shown = next.code ?? undefined;
    this.#progress.update(this.#kind, this.#id, (stored) =>
      keepEarlier(
        { ...next, at: this.#progress.timeAfter(stored), earlier: stored?.earlier ?? [] },
        displaced.map((code) => ({ code, at: stored?.at ?? 0 })),
      ),
    );
  }
}
