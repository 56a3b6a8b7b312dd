/** Each file of an exercise may be in any language, so its name is known only up to the extension. */
import { LANGUAGES } from '../../sandbox/languages/file-names.ts';
import type { Exercise } from '../types.ts';

export const ROLES = [
  'starter',
  'solution',
  'subject',
  'examples.test',
  'hidden.test',
  'private.test',
  'generated.test',
] as const;
export type Role = (typeof ROLES)[number];

export const isScript = (name: string): boolean => /\.[jt]sx?$/.test(name);

/** The file among `names` that has a role. */
export const findRole = (names: string[], role: Role): string | undefined =>
  LANGUAGES.map((language) => `${role}.${language}`).find((name) => names.includes(name));

export const fileOf = ({ fileNames }: Pick<Exercise, 'fileNames'>, role: Role): string =>
  findRole(fileNames ?? [], role) ?? `${role}.js`;
