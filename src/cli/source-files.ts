import { statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { findImports, isRelative } from '../course/imports.ts';
import { bundlePackages } from '../course/packages.ts';
import { readText } from '../course/read-text.ts';
import { candidatesFor } from '../sandbox/languages/file-names.ts';
import type { Files } from '../sandbox/types.ts';
import { toRunnable } from './to-runnable.ts';

export interface SourceFiles {
  entry: string;
  files: Files;
  packages: Files;
}

export const withSlashes = (path: string): string => path.split(sep).join('/');

/** Reads a file and all that it imports. Names are relative to the nearest folder that holds them all. */
export async function readSourceFiles(
  file: string,
  adapt = (source: string, _path: string): string => source,
): Promise<SourceFiles> {
  const entry = resolve(file);
  const sources = new Map<string, string>();
  const queue = new Set([entry]);
  const required = new Set<string>();
  for (const path of queue) {
    const text = readText(path, path === entry ? file : relative('.', path));
    const source = required.has(path) ? text : await toRunnable(text, path);
    for (const { specifier, isRequired } of findImports(source)) {
      const target = isRelative(specifier) && findModule(resolve(dirname(path), specifier));
      if (target) queue.add(target);
      if (target && isRequired) required.add(target);
    }
    sources.set(path, adapt(source, path));
  }

  let root = dirname(entry);
  const isOutside = (path: string): boolean => relative(root, path).startsWith(`..${sep}`);
  while ([...queue].some(isOutside)) root = dirname(root);
  const nameOf = (path: string): string => withSlashes(relative(root, path)) || basename(path);
  const files = Object.fromEntries([...sources].map(([path, source]) => [nameOf(path), source]));
  // A missing file or package is left for the sandbox to report, as a failed import.
  const { packages } = await bundlePackages(files, dirname(entry));
  return { entry: nameOf(entry), files, packages };
}

function findModule(path: string): string | undefined {
  return candidatesFor(path)
    .map((candidate) => resolve(candidate))
    .find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
}
