import type { Files } from '../../sandbox/types.ts';

/** The modules and the page in a block's read-only tabs. Tests are left out, since an answer cannot import them. */
export function readOnlyFiles(block: HTMLElement): Files {
  const panels = block.querySelectorAll<HTMLElement>('.fl-file:not([data-file*=".test."]) > .fl-code');
  return Object.fromEntries([...panels].map((code) => [code.parentElement?.dataset.file, code.textContent]));
}
