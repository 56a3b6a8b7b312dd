import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskCache } from '../../disk-cache.ts';
import { packageName } from '../imports.ts';
import { bundleTogether, type Bundle, type BundleFault } from './bundle.ts';

const bundles = new Map<string, Promise<Bundle | BundleFault>>();

/** npm gives every file the same time of modification, so an upgrade shows only in the time of change. */
const stampOf = (paths: string[]): string =>
  paths.map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs).join();

/** Every place where installing a package would change which copy is found. */
function placesFor(specifiers: string[], folder: string): string[] {
  const here = specifiers.map((each) => join(folder, 'node_modules', packageName(each), 'package.json'));
  return dirname(folder) === folder ? here : [...here, ...placesFor(specifiers, dirname(folder))];
}

async function readOrBundle(key: string, specifiers: string[], root: string): Promise<Bundle | BundleFault> {
  const stamp = ({ inputs }: Bundle): string => stampOf([...inputs, ...placesFor(specifiers, root)]);
  const saved = JSON.parse(diskCache.get(key)?.toString() ?? 'null') as (Bundle & { stamp: string }) | null;
  if (saved && saved.stamp === stamp(saved)) return saved;
  const bundle = await bundleTogether(specifiers, root);
  if ('packages' in bundle) diskCache.set(key, JSON.stringify({ ...bundle, stamp: stamp(bundle) }));
  return bundle;
}

/** As `bundleTogether`, but done once until the packages change. `root` is absolute. */
export async function cachedBundle(specifiers: string[], root: string): Promise<Bundle | BundleFault> {
  const sorted = [...new Set(specifiers)].sort();
  if (sorted.length === 0) return { packages: {}, inputs: [] };
  const key = JSON.stringify(['packages', root, sorted]);
  const pending = bundles.get(key) ?? readOrBundle(key, sorted, root);
  bundles.set(key, pending);
  const bundle = await pending;
  // The author may install the package while the live preview runs.
  if ('fault' in bundle) bundles.delete(key);
  return bundle;
}
