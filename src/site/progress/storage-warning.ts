import { onAction, part } from '../page-services/dom.ts';
import { progress } from '../page-services/progress.ts';
import { t } from '../strings/index.ts';

/** Tells the learner when work is not being saved, or when some that was saved cannot be read. */
export function watchStorage(): void {
  const box = part(document, '[data-storage-warning]');
  // On the body it stays above, and usable beside, an exercise that fills the window.
  document.body.append(box);
  let setAside = progress.records.setAside();
  let isTroubleDismissed = false;
  const signature = (): string =>
    setAside
      .map(({ key, text }) => `${key} ${text.length}`)
      .sort()
      .join();

  function update(): void {
    const trouble = isTroubleDismissed ? undefined : progress.records.trouble;
    const unreadable = progress.setting('dismissedNotice') === signature() ? undefined : setAside[0]?.reason;
    const warning = trouble ?? unreadable;
    if (warning === box.dataset.warning) return;
    box.hidden = !warning;
    if (!warning) return void delete box.dataset.warning;
    box.dataset.warning = warning;
    part(box, 'p').textContent = t(`warning.${warning}`);
    // Fetched now, as the connection may be gone by the time it is wanted.
    import('./download.ts').catch((error: unknown) => console.warn('Export could not be loaded.', error));
  }

  async function download(): Promise<void> {
    try {
      (await import('./download.ts')).downloadWork();
    } catch (error) {
      console.warn('Export failed.', error);
      part(box, 'p').textContent = t('warning.exportFailed');
    }
  }

  onAction(box, {
    export: download,
    dismiss() {
      if (box.dataset.warning === progress.records.trouble) isTroubleDismissed = true;
      else progress.setSetting('dismissedNotice', signature());
      update();
    },
  });
  // The page leaves room for the warning, so that it never covers what has the focus.
  new ResizeObserver(() =>
    document.documentElement.style.setProperty('--fl-warning-height', `${box.offsetHeight}px`),
  ).observe(box);
  progress.subscribe(({ kind }) => {
    if (!kind) setAside = progress.records.setAside();
    update();
  });
  update();
}
