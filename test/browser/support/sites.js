import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { buildSite } from '../../../src/build/build-site.ts';

export const base = '/learn/errors/';

export const courseFolders = {
  fixture: fileURLToPath(new URL('../fixtures/course', import.meta.url)),
  real: fileURLToPath(new URL('../../..', import.meta.url)),
};

/** A folder that is removed when the test run ends. */
export function temporaryFolder() {
  return mkdtempSync(join(inject('scratch'), 'folder-'));
}

/** A copy of the fixture course to change. It lies outside the repository, and its path has a space and an accent. */
export function copyFixtureCourse() {
  const root = join(temporaryFolder(), 'my coursé');
  cpSync(courseFolders.fixture, root, { recursive: true, filter: (path) => !path.endsWith('.faultline') });
  return root;
}

/** The folder of a course built under `base`. The first test file to ask builds it, and the others wait for that. */
export async function builtSite(name = 'fixture') {
  const folder = join(inject('scratch'), name);
  const [out, outcome] = [join(folder, 'site'), join(folder, 'outcome')];
  if (mkdirSync(folder, { recursive: true })) {
    try {
      await buildSite({ root: courseFolders[name], out, base });
      writeFileSync(outcome, '');
    } catch (error) {
      writeFileSync(outcome, error.message);
      throw error;
    }
  }
  while (!existsSync(outcome)) await sleep(200);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`The ${name} course did not build: ${failure}`);
  return out;
}
