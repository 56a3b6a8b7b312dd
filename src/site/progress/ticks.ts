import { lessonStanding } from '../../progress/completion.ts';
import { part } from '../page-services/dom.ts';
import { progress } from '../page-services/progress.ts';
import { t } from '../strings/index.ts';

/** Marks each link to a lesson as started or finished. */
export function showTicks(): void {
  for (const tick of document.querySelectorAll<HTMLElement>('[data-tick]')) {
    const slugs = JSON.parse(tick.dataset.slugs ?? '[]') as string[];
    const { state, passed } = lessonStanding(progress, tick.dataset.tick ?? '', slugs);
    tick.dataset.standing = state;
    tick.style.setProperty('--done', String(passed / (slugs.length || 1)));
    part(tick, '.sr-only').textContent =
      state === 'new' ? '' : t(`tick.${state}`, { passed, total: slugs.length });
  }
}
