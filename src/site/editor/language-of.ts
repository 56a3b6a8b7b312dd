import { hasJsx, hasTypes } from '../../sandbox/languages/file-names.ts';

export const SCRIPT_LANGUAGES = ['javascript', 'typescript', 'jsx', 'tsx'] as const;

/** Both editors' name for the language of a file. */
export function languageOf(file: string): (typeof SCRIPT_LANGUAGES)[number] | 'html' {
  if (file.endsWith('.html')) return 'html';
  if (hasJsx(file)) return hasTypes(file) ? 'tsx' : 'jsx';
  return hasTypes(file) ? 'typescript' : 'javascript';
}
