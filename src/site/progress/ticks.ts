import { lessonStanding } from '../../progress/completion.ts';
import { part } from '../page-services/dom.ts';
import { progress } from '../page-services/progress.ts';
import { t } from '../strings/index.ts';

const STANDINGS = { new: 'new', failed: 'started', passed: 'finished' } as const;

const slugsOnPage = (): string[] =>
  [...document.querySelectorAll<HTMLElement>('[data-exercise]')].map(({ dataset }) => dataset.exercise ?? '');

export function isThisLessonFinished(): boolean {
  const id = document.querySelector<HTMLElement>('[data-page-lesson]')?.dataset.pageLesson;
  return id !== undefined && lessonStanding(progress, id, slugsOnPage()).state === 'finished';
}

/** Starlight makes the contents lists, so their ticks are added here. */
function showExerciseTicks(): void {
  for (const slug of slugsOnPage()) {
    const { state } = progress.exercise(slug);
    for (const link of document.querySelectorAll(`nav a[href="#exercise-${CSS.escape(slug)}-title"]`)) {
      const tick =
        link.querySelector<HTMLElement>('.fl-tick') ?? link.appendChild(document.createElement('i'));
      tick.className = 'fl-tick';
      tick.dataset.standing = STANDINGS[state];
      link.ariaLabel = t(`tick.exercise.${state}`, { title: link.textContent.trim() });
    }
  }
}

/** Marks each link to a lesson or an exercise as started or finished, and the end of a finished lesson. */
export function showTicks(): void {
  showExerciseTicks();
  for (const mark of document.querySelectorAll('footer .fl-finished'))
    mark.toggleAttribute('data-shown', isThisLessonFinished());
  for (const tick of document.querySelectorAll<HTMLElement>('[data-tick]')) {
    const slugs = JSON.parse(tick.dataset.slugs ?? '[]') as string[];
    const { state, passed } = lessonStanding(progress, tick.dataset.tick ?? '', slugs);
    tick.dataset.standing = state;
    tick.style.setProperty('--done', String(passed / (slugs.length || 1)));
    part(tick, '.sr-only').textContent =
      state === 'new' ? '' : t(`tick.${state}`, { passed, total: slugs.length });
  }
}
