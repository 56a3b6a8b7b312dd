import {
  hasEnded,
  type NetworkFault,
  type PagePatch,
  type PreviewUpdate,
} from '../../sandbox/preview-types.ts';
import type { RunRequest } from '../../sandbox/types.ts';
import { announce, onAction, part } from '../page-services/dom.ts';
import { t as common } from '../strings/index.ts';
import { openFrame } from './frame.ts';
import { Logs } from './logs.ts';
import { PageView } from './page-view.ts';
import { Session } from './session.ts';
import { t } from './strings.ts';

type State = 'idle' | 'starting' | 'live' | 'stopped' | 'replaced' | 'limit' | 'syntax-error' | 'failed';

const SPOKEN_LENGTH = 400;

/** A `<Preview>`. It asks the block around it to start it, with the event `fl-preview-start`. */
export class PreviewElement extends HTMLElement {
  #view: Promise<PageView> | undefined;
  #session: Session | undefined;

  constructor() {
    super();
    // One that is off gets its frame when it is first started.
    if (!this.hasAttribute('data-off')) this.#view = this.#openView();
    onAction(this, {
      'toggle-preview': () => (this.#session ? this.stop() : this.#askToStart()),
    });
    part(this, '.fl-faults').addEventListener('change', () => this.#session?.send());
  }

  /** Runs a program in place of the one that is live, here or elsewhere on the page. Resolves once it is shown. */
  async start(request: RunRequest, signal?: AbortSignal): Promise<void> {
    const view = await (this.#view ??= this.#openView());
    signal?.throwIfAborted();
    this.#session?.stop();
    let logs: Logs | undefined;
    const session: Session = new Session({
      faults: () =>
        [...this.querySelectorAll<HTMLInputElement>('.fl-faults :checked')].map(
          ({ value }) => value as NetworkFault,
        ),
      onUpdate: (update, isCurrent) => {
        if (!logs) {
          logs = new Logs(this, Object.keys(request.files));
          view.clear();
          this.#showStatus('ok');
          this.#show('live');
        }
        if (update.patch) view.apply(update.patch);
        if (isCurrent) view.settle();
        logs.add(update);
        this.#report(update);
      },
      onFailure: (error) => {
        console.error('The live preview failed.', error);
        this.#end('failed');
      },
      onReplaced: () => this.#end('replaced'),
    });
    this.#session = session;
    this.#show('starting');
    const abort = (): void => void (this.#session === session && this.stop());
    signal?.addEventListener('abort', abort);
    try {
      await session.start(request);
    } catch (error) {
      // One that was stopped or replaced has already said so.
      if (this.#session !== session) return;
      this.#end('failed');
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  stop(): void {
    if (this.#session) this.#end('stopped');
  }

  async #openView(): Promise<PageView> {
    const frame = await openFrame(part(this, '.fl-preview-frame'), this.dataset.title ?? '');
    const view = new PageView(frame, (input) => {
      if (this.#session) return this.#session.send(input);
      if (input.type === 'input' || input.type === 'click') {
        // Nothing is listening, so the change is undone once the browser has made it.
        setTimeout(() => view.settle());
        if (this.dataset.state === 'idle') this.#askToStart();
      }
    });
    if (this.dataset.picture) {
      view.apply({ ...(JSON.parse(this.dataset.picture) as PagePatch), reported: undefined });
      view.settle();
    }
    return view;
  }

  #askToStart(): void {
    this.dispatchEvent(new Event('fl-preview-start', { bubbles: true }));
  }

  #report(update: PreviewUpdate): void {
    const { status, console: entries } = update;
    if (status === 'ok') return;
    this.#showStatus(status);
    const failures = entries.filter(({ origin }) => origin).map(({ text }) => text.split('\n', 1)[0]);
    if (hasEnded(update)) this.#end(status as State);
    announce(failures.join('. ').slice(0, SPOKEN_LENGTH));
  }

  #showStatus(status: PreviewUpdate['status']): void {
    const output = part(this, '.fl-output');
    output.dataset.status = status;
    part(output, '[data-outcome]').textContent =
      status === 'ok' ? '' : status === 'uncaught' ? t('preview.uncaught') : common(`run.${status}`);
  }

  #end(state: State): void {
    this.#session?.stop();
    this.#session = undefined;
    this.#show(state);
  }

  #show(state: State): void {
    this.dataset.state = state;
    part(this, '.fl-preview-state').textContent = t(`preview.state.${state}`);
    part(this, '[data-action="toggle-preview"]').textContent = t(
      this.#session ? 'preview.stop' : 'preview.restart',
    );
  }
}

customElements.define('fl-preview', PreviewElement);
