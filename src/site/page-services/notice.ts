import { announce, part } from './dom.ts';

export interface Notice {
  text: string;
  detail?: string;
  tone?: 'error';
  actions?: { label: string; run: () => unknown }[];
}

function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  textContent: string,
  className = '',
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), { textContent, className });
}

/** Fills a block's `.fl-notice`, or with `undefined` hides it. Choosing an action dismisses it. */
export function showNotice(root: HTMLElement, notice: Notice | undefined): void {
  const box = part(root, '[data-notice]');
  // Focus must not be left on a button that is about to vanish.
  if (box.contains(document.activeElement)) part(root, '[data-action="run"]').focus({ preventScroll: true });
  box.hidden = !notice;
  box.replaceChildren();
  if (!notice) return;
  const text = element('p', notice.text);
  if (notice.detail) text.append(element('small', notice.detail));
  box.dataset.tone = notice.tone ?? '';
  box.append(text);
  for (const { label, run } of notice.actions ?? []) {
    const button = element('button', label, 'fl-button');
    button.addEventListener('click', () => {
      showNotice(root, undefined);
      void run();
    });
    box.append(button);
  }
  announce(notice.text);
}
