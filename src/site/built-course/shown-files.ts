import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import type { Files } from '../../sandbox/types.ts';

/** A program's modules, and then its page. */
export const shownFiles = ({ files, html }: { files: Files; html?: string }): Files =>
  html === undefined ? files : { ...files, [PAGE_FILE]: html };
