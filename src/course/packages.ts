import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { packageRoot } from '../package-root.ts';
import type { Files } from '../sandbox/types.ts';
import { withNamedExports } from './commonjs.ts';
import { findImports, isPackage } from './imports.ts';
import type { Problem } from './types.ts';

type Bundle = { code: string; isCommonJs: boolean } | { fault: string; missing: boolean };

const bundles = new Map<string, Bundle>();

/**
 * Bundles each npm package that `sources` import as one ES module. A package is looked for from `root`, then
 * beside Faultline. The problems are filed under the keys of `sources`.
 */
export async function bundlePackages(
  sources: Files,
  root: string,
): Promise<{ packages: Files; problems: Problem[] }> {
  const packages: Files = {};
  const problems: Problem[] = [];
  for (const [file, source] of Object.entries(sources)) {
    for (const { specifier, line, dynamic } of findImports(source)) {
      if (!isPackage(specifier) || isBuiltin(specifier)) continue;
      let bundle = await bundleFrom(resolve(root), specifier);
      if ('missing' in bundle && bundle.missing) bundle = await bundleFrom(packageRoot, specifier);
      if ('fault' in bundle) {
        if (!dynamic) problems.push({ file, line, ...describeFailure(specifier, bundle) });
      } else if (bundle.isCommonJs)
        Object.assign(packages, withNamedExports(specifier, bundle.code, sources));
      else packages[specifier] = bundle.code;
    }
  }
  return { packages, problems };
}

async function bundleFrom(folder: string, specifier: string): Promise<Bundle> {
  const key = `${folder}\0${specifier}`;
  const known = bundles.get(key);
  if (known) return known;
  const { build } = await import('esbuild');
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [specifier],
      absWorkingDir: folder,
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      platform: 'browser',
      // Development builds word their errors in full, and errors are the subject.
      define: { 'process.env.NODE_ENV': '"development"' },
      minifyWhitespace: true,
      logLevel: 'silent',
    });
    const entry = Object.values(metafile.outputs)[0]?.entryPoint ?? '';
    const bundle = { code: outputFiles[0]?.text ?? '', isCommonJs: metafile.inputs[entry]?.format === 'cjs' };
    bundles.set(key, bundle);
    return bundle;
  } catch (error) {
    const first = (error as Partial<BuildFailure>).errors?.[0];
    if (!first) throw error;
    return { fault: first.text, missing: !first.location };
  }
}

function describeFailure(
  specifier: string,
  { fault, missing }: { fault: string; missing: boolean },
): Pick<Problem, 'message' | 'fix'> {
  if (!missing) {
    return {
      message: `The package "${specifier}" cannot run in the sandbox: ${fault}.`,
      fix: 'Use a package that is pure JavaScript and needs no Node module.',
    };
  }
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return {
    message: `The package "${specifier}" is not installed.`,
    fix: `Run "npm install ${name}" in the course folder. If it is a file of yours, write "./${specifier}".`,
  };
}
