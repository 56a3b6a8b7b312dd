import { constants, copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFolder, listFilesDeep, listFolder } from '../../course/folder.ts';
import { CONFIG_FILE, loadConfig } from '../../course/load-config.ts';
import { slugOf, titleOf } from '../../course/wording.ts';
import { packageRoot } from '../../package-root.ts';
import { UsageError } from '../errors.ts';
import { writeTemplate, writeTemplateFolders } from '../scaffold/template.ts';
import { print } from '../terminal.ts';

/** What installing Faultline, or creating a repository, leaves in a folder that is otherwise new. */
const PACKAGE_FILE = /^(package(-lock)?\.json|(readme|licen[cs]e)(\.\w+)?|.*\.tgz)$/i;

type Parts = { folder: string; title: string }[];

export function init(dir: string, { blank }: { blank?: boolean }): void {
  const root = resolve(dir);
  requireRoom(root, dir);
  mkdirSync(root, { recursive: true });

  const title = titleOf(basename(root)) || 'Course';
  const parts = blank ? writeSampleCourse(root, title) : copyPackagedCourse(root);
  const id = slugOf(title) || 'course';
  const config = {
    version: 1,
    id,
    title,
    description: '',
    language: 'en',
    base: '/',
    solutions: true,
    parts,
  };
  writeFileSync(join(root, CONFIG_FILE), `${JSON.stringify(config, null, 2)}\n`, { flag: 'wx' });
  if (!existsSync(join(root, '.gitignore'))) writeTemplate('gitignore', join(root, '.gitignore'), {});

  print(`Created the course "${title}" in ${root}. In that folder:\n`);
  print('  npx faultline dev                 shows it as you write');
  print('  npx faultline new exercise NAME   adds an exercise');
  print('  npx faultline check               verifies it');
}

function requireRoom(root: string, dir: string): void {
  if (existsSync(root) && !isFolder(root))
    throw new UsageError(`"${dir}" is a file. Name a new or empty folder.`);
  const { files, folders } = listFolder(root);
  const [taken] = [...folders, ...files.filter((name) => !PACKAGE_FILE.test(name))];
  if (taken) throw new UsageError(`"${dir}" is not empty: it has "${taken}". Name a new or empty folder.`);
}

function writeSampleCourse(root: string, title: string): Parts {
  writeTemplateFolders(['course'], root, { TITLE: title });
  writeTemplateFolders(['exercise/write'], join(root, 'exercises/read-settings'), {
    TITLE: 'Read the settings',
  });
  return [{ folder: 'basics', title: 'Basics' }];
}

function copyPackagedCourse(root: string): Parts {
  for (const folder of ['lessons', 'exercises']) {
    for (const file of listFilesDeep(join(packageRoot, folder))) {
      const target = join(root, folder, file);
      mkdirSync(dirname(target), { recursive: true });
      copyFileSync(join(packageRoot, folder, file), target, constants.COPYFILE_EXCL);
    }
  }
  // The licence asks for its notice to go with a copy.
  copyFileSync(join(packageRoot, 'LICENSE'), join(root, 'lessons/LICENSE'));
  return loadConfig(packageRoot).parts;
}
