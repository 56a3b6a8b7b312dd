import { onAction, part } from '../../page-services/dom.ts';
import { t } from '../../strings/index.ts';

/** Everything on the page except `element` and its ancestors. What hangs directly on the body, such as alerts, is spared. */
function surroundings(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  if (!parent || parent === document.body) return [];
  const siblings = [...parent.children].filter((child) => child !== element) as HTMLElement[];
  return [...siblings, ...surroundings(parent)];
}

/** Lets an exercise fill the window, with its task beside the editor. */
export function connectWideView(exercise: HTMLElement): void {
  const button = part(exercise, '[data-action="wide"]');

  function setWide(isWide: boolean): void {
    // The exercise keeps its place in the page, so that leaving returns to the same spot.
    exercise.style.height = isWide ? `${exercise.offsetHeight}px` : '';
    exercise.toggleAttribute('data-wide', isWide);
    document.documentElement.toggleAttribute('data-has-wide-view', isWide);
    part(button, 'span').textContent = t(isWide ? 'exercise.narrow' : 'exercise.wide');
    for (const element of surroundings(exercise)) element.inert = isWide;
    button.focus();
  }

  onAction(exercise, {
    wide: () => setWide(!exercise.hasAttribute('data-wide')),
    next: () => exercise.hasAttribute('data-wide') && setWide(false),
  });
  addEventListener('keydown', ({ key, target }) => {
    if (key !== 'Escape' || !exercise.hasAttribute('data-wide')) return;
    // In an editor or the player, Escape has another job.
    if ((target as Element).isConnected && !(target as Element).closest('.fl-field, [data-trace-host]'))
      setWide(false);
  });
}
