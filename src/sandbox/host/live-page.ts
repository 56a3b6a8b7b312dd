import { LIMITS, renderingLimit } from '../limits.ts';
import type { PreviewRequest, PreviewStep, PreviewUpdate } from '../preview-types.ts';
import type { RunResult } from '../types.ts';
import { processorTime } from './allowance.ts';
import { ConsoleLog } from './console-log.ts';
import type { Realm } from './realm.ts';
import { runProgram } from './run.ts';
import { limitResult } from './watched-run.ts';

/** A busy page is shown, and hears from the user, about this often. */
const SLICE_MS = 50;

/** A program in the `page` runtime that goes on for as long as it is given steps. */
export class LivePage {
  readonly #realm: Realm;
  /** Processor time since the page last had nothing to do. */
  #busyMs = 0;

  constructor(realm: Realm) {
    this.#realm = realm;
  }

  start({ entry, faults = [] }: PreviewRequest): PreviewUpdate {
    this.#realm.call('startPreview', faults);
    return this.#update(runProgram(this.#realm, entry, this.#slice()));
  }

  step(step: PreviewStep): PreviewUpdate {
    const realm = this.#realm;
    const { entries } = (realm.console = new ConsoleLog());
    const startedAt = processorTime();
    const outcome = realm.limited(() => {
      realm.call('stepPreview', step);
      realm.runLoop(this.#slice());
      return realm.call('previewWork') !== 'none';
    });
    if (outcome.limit) return this.#update(limitResult(entries, outcome.limit));
    this.#busyMs = outcome.value ? this.#busyMs + processorTime() - startedAt : 0;
    if (this.#busyMs > LIMITS.processorMs) return this.#update(limitResult(entries, renderingLimit()));
    return this.#update({ status: realm.console.hasUncaught ? 'uncaught' : 'ok', console: entries });
  }

  #slice(): () => boolean {
    let endsAt: number | undefined;
    return () => {
      endsAt ??= performance.now() + SLICE_MS;
      const work = this.#realm.call('previewWork');
      return work === 'none' || (work === 'task' && performance.now() > endsAt);
    };
  }

  #update({ status, console: entries }: RunResult): PreviewUpdate {
    const update: PreviewUpdate = { status, console: entries, requests: [] };
    if (status === 'limit') return update;
    const outcome = this.#realm.limited(
      () => this.#realm.call('takePreviewUpdate') as Partial<PreviewUpdate>,
    );
    if (outcome.limit) return this.#update(limitResult(entries, outcome.limit));
    return { ...update, ...outcome.value };
  }
}
