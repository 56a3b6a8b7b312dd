import { selectTab } from '../shared-ui/tabs.ts';
import type { CodeField } from './code-field.ts';

function revealReadOnly(root: HTMLElement, file: string, line: number): void {
  const code = root.querySelector<HTMLElement>(`[role="tabpanel"][data-file="${CSS.escape(file)}"] .fl-code`);
  code?.querySelector('[data-marked]')?.removeAttribute('data-marked');
  code?.focus({ preventScroll: true });
  code?.children[line - 1]?.setAttribute('data-marked', '');
  code?.children[line - 1]?.scrollIntoView({ block: 'nearest' });
}

/** Makes every `.fl-frame` inside a block lead to its line, in an editor or in a read-only tab. */
export function revealFrames(root: HTMLElement, fields: CodeField[]): void {
  root.addEventListener('click', ({ target }) => {
    const { file, line } = (target as Element).closest<HTMLElement>('.fl-frame')?.dataset ?? {};
    if (!file) return;
    selectTab(root, file);
    const field = fields.find((candidate) => candidate.file === file);
    if (field) void field.reveal(Number(line));
    else revealReadOnly(root, file, Number(line));
  });
}
