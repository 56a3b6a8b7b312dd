import type { Files } from '../../sandbox/types.ts';

/** The modules in a block's read-only tabs. Tests are left out, since an answer cannot import them. */
export function readOnlyFiles(block: HTMLElement): Files {
  const panels = block.querySelectorAll<HTMLElement>('.fl-file:not([data-file$=".test.js"]) > .fl-code');
  return Object.fromEntries([...panels].map((code) => [code.parentElement?.dataset.file, code.textContent]));
}
