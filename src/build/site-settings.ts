import type { CourseConfig } from '../course/types.ts';
import type { SiteSettings } from '../site/settings.ts';
import { SiteError } from './errors.ts';

/** `course`, `/course` and `/course/` all mean `/course/`. */
export function normaliseBase(base: string): string {
  const segments = base.split('/').filter(Boolean);
  if (segments.some((segment) => !/^[\p{L}\p{N}_.~@+-]+$/u.test(segment) || /^\.+$/.test(segment))) {
    throw new SiteError(
      `The base path "${base}" is not a plain URL path. Give only the path, in letters, digits and dashes, such as /courses/errors/.`,
    );
  }
  return ['', ...segments, ''].join('/');
}

export function siteSettings(config: CourseConfig, assets: SiteSettings['assets']): SiteSettings {
  const { id, title, language, base, strings } = config;
  return { id, title, language, base: normaliseBase(base), strings, assets };
}
