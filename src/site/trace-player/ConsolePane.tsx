import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ConsoleEntry } from '../../sandbox/types.ts';
import { consoleHtml } from '../shared-ui/console-html.ts';
import { t } from '../strings/index.ts';
import { say } from './text.tsx';

/** Drawing a full console at every step would make the slider stutter. */
const SHOWN_ENTRIES = 50;

/** The first `count` entries, scrolled to the newest. */
export function ConsolePane({ entries, count }: { entries: ConsoleEntry[]; count: number }): VNode {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = list.current as HTMLDivElement;
    const earlier = Math.max(count - SHOWN_ENTRIES, 0);
    const shown = entries.slice(earlier, count);
    const text = say('player.earlier', { count: earlier });
    if (earlier > 0) shown.unshift({ level: 'info', origin: 'note', text, time: shown[0]?.time ?? 0 });
    view.innerHTML = count > 0 ? consoleHtml(shown) : '';
    view.scrollTop = (view.lastElementChild as HTMLElement | null)?.offsetTop ?? 0;
  }, [entries, count]);
  // As tall as the whole output needs, so that it does not grow from step to step.
  const rows = entries
    .slice(0, 8)
    .reduce((sum, { text, explanation }) => sum + text.split('\n', 8).length + (explanation ? 3 : 0), 0);
  return (
    <div class="fl-player-console" style={{ '--rows': rows }}>
      <span class="fl-label">{t('console.label')}</span>
      <div ref={list} class="fl-console" role="group" aria-label={t('console.label')} tabIndex={0} />
    </div>
  );
}
