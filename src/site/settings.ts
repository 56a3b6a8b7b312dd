import type { RuntimeBundle } from '../sandbox/types.ts';

/** What every page knows about the site, on the server and in the browser. */
export interface SiteSettings {
  /** The course's id, which keeps its saved work apart. */
  id: string;
  title: string;
  language: string;
  /** Starts and ends with a slash. */
  base: string;
  strings: Record<string, string>;
  /** Paths from the base. `compiler` removes types and JSX, and `typescript` checks types. */
  assets: Partial<
    Record<
      | 'worker'
      | 'wasm'
      | 'compiler'
      | 'typescript'
      | RuntimeBundle
      | 'monaco'
      | 'monacoWithGrammars'
      | 'monacoWorker'
      | 'completion'
      | 'completionWorker'
      | 'simple'
      | 'simpleWithGrammars'
      | 'icon'
      | 'logo',
      string
    >
  >;
}

declare const FAULTLINE_SETTINGS: SiteSettings | undefined;

/** The build supplies the settings; the defaults serve code that runs outside one. */
export const site: SiteSettings =
  typeof FAULTLINE_SETTINGS === 'undefined'
    ? { id: 'course', title: '', language: 'en', base: '/', strings: {}, assets: {} }
    : FAULTLINE_SETTINGS;

/** The address of a path within the site: `href('progress/')`. */
export function href(path = ''): string {
  return site.base + path.replace(/^\//, '');
}

export function lessonHref(id: string): string {
  return id === 'index' ? href() : href(`${id}/`);
}
