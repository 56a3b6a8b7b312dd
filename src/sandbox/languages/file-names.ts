/** A file's language follows its extension. */

export const LANGUAGES = ['js', 'jsx', 'ts', 'tsx'] as const;
export type Language = (typeof LANGUAGES)[number];

export const COMPILER_FILE = 'languages.js';
export const TYPESCRIPT_FILE = 'typescript.js';

export const languageOf = (file: string): Language =>
  LANGUAGES.find((language) => file.endsWith(`.${language}`)) ?? 'js';

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const hasTypes = (file: string): boolean => /\.(m?ts|tsx)$/.test(file);
export const hasJsx = (file: string): boolean => /\.[jt]sx$/.test(file);
export const needsCompiler = (file: string): boolean => hasTypes(file) || hasJsx(file);

/** The package whose `jsx-runtime` a file uses. */
export const jsxLibrary = (source: string): string =>
  /@jsxImportSource\s+([\w@/.-]+)/.exec(source)?.[1] ?? 'react';

export function joinPath(importer: string, specifier: string): string {
  const parts = specifier.startsWith('/') ? [] : importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return importer.startsWith('/') ? `/${parts.join('/')}`.replace('//', '/') : parts.join('/');
}

const ENDINGS = ['.js', '.mjs', '.ts', '.mts', '.tsx', '.jsx'];

/** The files that an import of `path` may mean, best first. */
export function candidatesFor(path: string): string[] {
  const stems = [path, path.replace(/\.(m?js|jsx)$/, ''), path ? `${path}/index` : 'index'];
  return [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))];
}
