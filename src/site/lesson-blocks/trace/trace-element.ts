import type { PageRequest } from '../../built-course/types.ts';
import { resolveRequest } from '../../page-services/assets.ts';
import { onAction, part } from '../../page-services/dom.ts';
import { JobControl } from '../../page-services/job.ts';
import { runner } from '../../page-services/runner.ts';

/** A lesson's `<Trace>`: plain code until it is opened, then a player for each program of the chosen scenario. */
class TraceElement extends HTMLElement {
  readonly #job = new JobControl(this);
  #player: typeof import('../../trace-player/mount.tsx') | undefined;

  constructor() {
    super();
    onAction(this, { run: () => this.#open(true), close: () => this.#close() });
    this.addEventListener(
      'change',
      ({ target }) => (target as Element).matches('[type="radio"]') && this.#choose(),
    );
    this.addEventListener(
      'keydown',
      ({ key }) => key === 'Escape' && this.hasAttribute('data-tracing') && this.#close(),
    );
    // The browser may have restored an earlier choice.
    this.#choose();
  }

  #choose(): void {
    const chosen = this.querySelector<HTMLInputElement>('[type="radio"]:checked')?.value;
    if (chosen === undefined) return;
    for (const panel of this.querySelectorAll<HTMLElement>('[data-scenario]'))
      panel.hidden = panel.dataset.scenario !== chosen;
    if (this.hasAttribute('data-tracing')) void this.#open(false);
  }

  #open(takesFocus: boolean): Promise<void> {
    const hosts = [...this.querySelectorAll<HTMLElement>('[data-scenario]:not([hidden]) [data-trace-host]')];
    const trace = async ({ dataset }: HTMLElement): ReturnType<typeof runner.trace> =>
      runner.trace(await resolveRequest(JSON.parse(dataset.request ?? '') as PageRequest));
    return this.#job.start(
      () => Promise.all([import('../../trace-player/mount.tsx'), ...hosts.map(trace)]),
      ([player, ...traces]) => {
        this.#player = player;
        this.#setOpen(true);
        for (const [index, recorded] of traces.entries()) {
          const host = hosts[index] as HTMLElement;
          player.mountPlayer(host, recorded, host.dataset.label);
        }
        if (takesFocus && hosts[0]) player.focusPlayer(hosts[0]);
      },
    );
  }

  #close(): void {
    this.#setOpen(false);
    part(this, '[data-action="run"]').focus();
  }

  #setOpen(isOpen: boolean): void {
    for (const host of this.querySelectorAll<HTMLElement>('[data-trace-host]'))
      this.#player?.unmountPlayer(host);
    this.toggleAttribute('data-tracing', isOpen);
    part(this, '[data-action="run"]').hidden = isOpen;
    part(this, '[data-action="close"]').hidden = !isOpen;
  }
}

customElements.define('fl-trace', TraceElement);
