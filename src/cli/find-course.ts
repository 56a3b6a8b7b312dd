import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../course/folder.ts';
import { CONFIG_FILE } from '../course/load-config.ts';
import { packageRoot } from '../package-root.ts';
import { UsageError } from './errors.ts';

/** The course that the working folder is, or is inside. */
export function findCourse(): string | undefined {
  const here = process.cwd();
  if (isFolder(join(here, 'lessons')) || isFolder(join(here, 'exercises'))) return here;
  for (let folder = here; ; folder = dirname(folder)) {
    if (existsSync(join(folder, CONFIG_FILE))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** For commands that only read a course: away from any, they use the one that ships with Faultline. */
export const courseOrPackaged = (): string => findCourse() ?? packageRoot;

export function requireCourse(): string {
  const root = findCourse();
  if (root) return root;
  throw new UsageError(
    `There is no course in ${process.cwd()}. Go to a folder that has ${CONFIG_FILE}, or start one with "npx faultline init DIR".`,
  );
}
