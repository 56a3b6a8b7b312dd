import { announce, onAction } from '../../page-services/dom.ts';
import { showNotice } from '../../page-services/notice.ts';
import { progress } from '../../page-services/progress.ts';
import { t } from '../../strings/index.ts';

/** Reveals hints one at a time, and keeps those already seen. */
export function connectHints(root: HTMLElement, slug: string): void {
  const hints = [...root.querySelectorAll<HTMLElement>('.fl-hint')];
  const shown = (): number => progress.exercise(slug).hintsShown;
  for (const hint of hints.slice(0, shown())) hint.hidden = false;

  onAction(root, {
    hint() {
      const next = hints.find((hint) => hint.hidden);
      if (!next) return showNotice(root, { text: t('exercise.noMoreHints') });
      next.hidden = false;
      progress.recordHints(slug, hints.indexOf(next) + 1);
      next.scrollIntoView({ block: 'nearest' });
      announce(next.innerText);
    },
  });
}
