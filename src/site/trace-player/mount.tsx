/** The player's way into a page. Import it lazily: its code, text and styles all load with it. */
import { render, type ComponentChildren } from 'preact';
import type { Trace } from '../../tracer/types.ts';
import { part } from '../page-services/dom.ts';
import { Player } from './Player.tsx';
import code from './styles/code.css?inline';
import frame from './styles/frame.css?inline';
import panes from './styles/panes.css?inline';
import { say } from './text.tsx';

// Astro would link an imported stylesheet from every page that might open the player.
document.head.append(Object.assign(document.createElement('style'), { textContent: frame + code + panes }));

let opened = 0;

export function mountPlayer(host: HTMLElement, trace: Trace, label?: string): void {
  render(<Player key={++opened} trace={trace} label={label} />, host);
}

export function unmountPlayer(host: HTMLElement): void {
  render(null, host);
}

export function focusPlayer(host: HTMLElement): void {
  part(host, '[data-control="step"]').focus({ preventScroll: true });
  host.scrollIntoView({ block: 'nearest' });
}

interface Extras {
  heading?: ComponentChildren;
  note?: string;
}

const watched = new WeakSet<HTMLElement>();

/** Opens the player in an example or an exercise, under a bar that closes it. So does running the code again. */
export function openPlayer(block: HTMLElement, trace: Trace, { heading, note }: Extras = {}): void {
  const host = part(block, '[data-trace-host]');
  const isSwitching = host.contains(document.activeElement);
  const hide = (): void => {
    unmountPlayer(host);
    block.removeAttribute('data-tracing');
  };
  const close = (): void => {
    hide();
    part(block, '[data-action="trace"]').focus();
  };
  block.toggleAttribute('data-tracing', true);
  render(
    <div onKeyDown={({ key }) => key === 'Escape' && close()}>
      <div class="fl-bar fl-player-bar">
        {heading ?? <span class="fl-label">{say('player.label')}</span>}
        <button type="button" class="fl-button quiet" onClick={close}>
          {say('player.close')}
        </button>
      </div>
      {note && <p class="fl-player-aside">{note}</p>}
      <Player key={++opened} trace={trace} />
    </div>,
    host,
  );
  if (!isSwitching) focusPlayer(host);
  if (watched.has(block)) return;
  watched.add(block);
  const closers = ['run', 'submit', 'reset'].map((action) => `[data-action="${action}"]`).join();
  block.addEventListener('click', ({ target }) => (target as Element).closest(closers) && hide(), true);
}
