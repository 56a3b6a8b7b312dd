import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFilesDeep } from '../../course/folder.ts';
import { CONFIG_FILE } from '../../course/load-config.ts';
import type { CourseConfig } from '../../course/types.ts';
import { packageRoot } from '../../package-root.ts';

const RECORD_FILE = '.faultline-source';
const RECORD_VERSION = 1;

/** A hash of all that goes into a site: the course, and Faultline itself. */
export function fingerprintOf(root: string, { logo }: CourseConfig): string {
  const hash = createHash('sha256');
  const add = (from: string, folders: string[], files: string[]): void => {
    const nested = folders.flatMap((folder) =>
      listFilesDeep(join(from, folder)).map((file) => `${folder}/${file}`),
    );
    for (const file of [...files, ...nested].filter((each) => existsSync(join(from, each)))) {
      hash.update(`\0${file}\0`).update(readFileSync(join(from, file)));
    }
  };
  add(root, ['lessons', 'exercises'], [CONFIG_FILE, 'package-lock.json', ...(logo ? [logo] : [])]);
  add(packageRoot, ['src'], ['package.json', 'astro.config.mjs']);
  return hash.digest('hex');
}

export function recordBuild(out: string, fingerprint: string, base: string): void {
  writeFileSync(join(out, RECORD_FILE), `${RECORD_VERSION} ${fingerprint} ${base}\n`);
}

/** The base path of the site in `out`, if it was built from just these sources. */
export function baseOfFreshBuild(out: string, fingerprint: string): string | undefined {
  if (![RECORD_FILE, '404.html'].every((file) => existsSync(join(out, file)))) return undefined;
  const [version, recorded, base] = readFileSync(join(out, RECORD_FILE), 'utf8').trim().split(' ');
  return version === String(RECORD_VERSION) && recorded === fingerprint ? base : undefined;
}
