import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { Files } from '../sandbox/types.ts';
import { bundleTogether, type BundleFault } from './bundling/bundle.ts';
import { cached } from './bundling/cached.ts';
import { findImports, isPackage, jsxImports, packageName } from './imports.ts';
import type { Problem } from './types.ts';

const cachedBundle = cached('packages', bundleTogether);

/**
 * Bundles the npm packages that `sources` import, as ES modules that share their dependencies. A package is looked
 * for from `root`, then beside Faultline. The problems are filed under the keys of `sources`.
 */
export async function bundlePackages(
  sources: Files,
  root: string,
): Promise<{ packages: Files; problems: Problem[] }> {
  const folder = resolve(root);
  const imports = Object.entries(sources)
    .flatMap(([file, source]) =>
      [...findImports(source), ...jsxImports(file, source)].map((site) => ({ ...site, file })),
    )
    .filter(({ specifier, isTypeOnly }) => !isTypeOnly && isPackage(specifier) && !isBuiltin(specifier));
  const specifiers = new Set(imports.map(({ specifier }) => specifier));
  if (specifiers.size === 0) return { packages: {}, problems: [] };
  const all = await cachedBundle([...specifiers], folder);
  if ('packages' in all) return { packages: all.packages, problems: [] };

  const problems: Problem[] = [];
  for (const { specifier, file, line, dynamic } of imports) {
    const alone = await cachedBundle([specifier], folder);
    if ('packages' in alone) continue;
    specifiers.delete(specifier);
    if (!dynamic) problems.push({ file, line, ...describeFailure(specifier, alone) });
  }
  return { packages: await bundleKnownPackages([...specifiers], folder), problems };
}

/** For packages that are each known to bundle. */
export async function bundleKnownPackages(specifiers: string[], root: string): Promise<Files> {
  if (specifiers.length === 0) return {};
  const bundle = await cachedBundle(specifiers, resolve(root));
  if ('packages' in bundle) return bundle.packages;
  throw new Error(`${specifiers.join(', ')} could not be bundled together: ${bundle.fault}`);
}

function describeFailure(
  specifier: string,
  { fault, missing }: BundleFault,
): Pick<Problem, 'message' | 'fix'> {
  if (!missing) {
    return {
      message: `The package "${specifier}" cannot run in the sandbox: ${fault}.`,
      fix: 'Use a package that is pure JavaScript, and install all that it depends on.',
    };
  }
  return {
    message: `The package "${specifier}" is not installed.`,
    fix: `Run "npm install ${packageName(specifier)}" in the course folder. If it is a file of yours, write "./${specifier}".`,
  };
}
