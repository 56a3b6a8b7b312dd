import { PAGE_FILE } from '../runtimes/page-file.ts';
import type { Files } from '../types.ts';

const IN_PAGE = /\bid\s*=\s*['"]?([\p{ID_Continue}$]+)/giu;
/** In markup, `element.id = 'a'`, `{ id: 'a' }` and `setAttribute('id', 'a')`. */
const IN_SCRIPT = /\bid(?:=|['"]?\s*[=:,]\s*\{?\\?['"`])([\p{ID_Continue}$]+)/gu;

/** The ids that a page has or that its scripts may give it. Each is a global variable there. */
export const elementIds = (files: Files): string[] =>
  Object.entries(files).flatMap(([file, text]) =>
    [...text.matchAll(file === PAGE_FILE ? IN_PAGE : IN_SCRIPT)].map((match) => match[1] as string),
  );
