import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskCache } from '../../disk-cache.ts';
import { packageName } from '../imports.ts';

/** What can be kept lists the files that it was made from. */
type Work<T> = (specifiers: string[], root: string) => Promise<T>;

/** npm gives every file the same time of modification, so an upgrade shows only in the time of change. */
const stampOf = (paths: string[]): string =>
  paths.map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs).join();

/** Every place where installing a package would change which copy is found. */
function placesFor(specifiers: string[], folder: string): string[] {
  const names = specifiers.map(packageName).flatMap((name) => [name, `@types/${name}`]);
  const here = names.map((name) => join(folder, 'node_modules', name, 'package.json'));
  return dirname(folder) === folder ? here : [...here, ...placesFor(specifiers, dirname(folder))];
}

const inputsOf = (result: object): string[] | undefined => (result as { inputs?: string[] }).inputs;

/** Does some work on packages once, until they change. `root` is absolute. */
export function cached<T extends object>(name: string, work: Work<T>): Work<T> {
  const results = new Map<string, Promise<T>>();

  async function readOrWork(key: string, specifiers: string[], root: string): Promise<T> {
    const stamp = (result: T): string =>
      stampOf([...(inputsOf(result) ?? []), ...placesFor(specifiers, root)]);
    const saved = JSON.parse(diskCache.get(key)?.toString() ?? 'null') as { result: T; stamp: string } | null;
    if (saved && saved.stamp === stamp(saved.result)) return saved.result;
    const result = await work(specifiers, root);
    if (inputsOf(result)) diskCache.set(key, JSON.stringify({ result, stamp: stamp(result) }));
    // The author may install a missing package while the live preview runs.
    else results.delete(key);
    return result;
  }

  return (specifiers, root) => {
    const sorted = [...new Set(specifiers)].sort();
    const key = JSON.stringify([name, root, sorted]);
    const result = results.get(key) ?? readOrWork(key, sorted, root);
    results.set(key, result);
    return result;
  };
}
