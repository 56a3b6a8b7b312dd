import { StoppedError } from '../../sandbox/errors.ts';
import { t } from '../strings/index.ts';
import { announce, onAction, part } from './dom.ts';
import { showNotice } from './notice.ts';
import { runner } from './runner.ts';

/** Most runs end within a blink. Drawing a busy state for them would flicker, and compete with the run. */
const SLOW_MS = 150;

/** The work behind a block's Run button: shows that it is busy, offers Stop, and explains a failure. */
export class JobControl {
  readonly #root: HTMLElement;
  #current: AbortController | undefined;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: HTMLElement) {
    this.#root = root;
    onAction(root, { stop: () => this.stop() });
  }

  /** Runs `work`, then `show` with its result, unless it was stopped or a later job replaced it. */
  async start<T>(work: (signal: AbortSignal) => Promise<T>, show: (result: T) => void): Promise<void> {
    this.#abort();
    const job = (this.#current = new AbortController());
    this.#setBusy(true);
    showNotice(this.#root, undefined);
    try {
      const result = await work(job.signal);
      if (!job.signal.aborted) show(result);
    } catch (error) {
      if (job.signal.aborted) return;
      if (error instanceof StoppedError) return showNotice(this.#root, { text: t('run.stopped') });
      showNotice(this.#root, {
        text: t('run.unavailable'),
        detail: error instanceof Error ? error.message : String(error),
        tone: 'error',
        actions: [{ label: t('action.retry'), run: () => this.start(work, show) }],
      });
    } finally {
      if (this.#current === job) {
        this.#current = undefined;
        this.#setBusy(false);
      }
    }
  }

  stop(): void {
    if (!this.#current) return;
    this.#abort();
    this.#setBusy(false);
    showNotice(this.#root, { text: t('run.stopped') });
  }

  #abort(): void {
    if (!this.#current) return;
    this.#current.abort();
    this.#current = undefined;
    runner.stop();
  }

  #setBusy(isBusy: boolean): void {
    clearTimeout(this.#slowTimer);
    this.#root.toggleAttribute('data-busy', isBusy);
    if (isBusy) this.#slowTimer = setTimeout(() => this.#showSlow(true), SLOW_MS);
    else this.#showSlow(false);
  }

  #showSlow(isSlow: boolean): void {
    const stop = part(this.#root, '[data-action="stop"]');
    if (!isSlow && document.activeElement === stop) part(this.#root, '[data-action="run"]').focus();
    stop.hidden = !isSlow;
    this.#root.toggleAttribute('data-slow', isSlow);
    if (isSlow) announce(t('run.running'));
  }
}
