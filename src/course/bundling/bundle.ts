import { basename, resolve } from 'node:path';
import type { BuildFailure, Metafile } from 'esbuild';
import { SHARED_PREFIX, withHeader, type PackageHeader } from '../../sandbox/package-format.ts';
import type { Files } from '../../sandbox/types.ts';
import { packageName } from '../imports.ts';
import { resolvePlugin } from './resolve-plugin.ts';

export interface Bundle {
  packages: Files;
  /** The files that it was made from. */
  inputs: string[];
}

export interface BundleFault {
  fault: string;
  missing: boolean;
}

type Output = Metafile['outputs'][string];

/** A shared module is named after the package that most of it comes from, since stack traces show the name. */
function sharedName({ inputs }: Output, taken: Set<string>): string {
  const [[largest = ''] = []] = Object.entries(inputs).sort(
    (a, b) => b[1].bytesInOutput - a[1].bytesInOutput,
  );
  const inPackage = /.*node_modules\/(.+)/.exec(largest)?.[1];
  const base = SHARED_PREFIX + (inPackage ? packageName(inPackage) : 'shared');
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
  return name;
}

function exportsOf({ entryPoint = '', exports }: Output, { inputs }: Metafile): PackageHeader['exports'] {
  if (inputs[entryPoint]?.format === 'cjs') return 'all';
  return exports.includes('default') ? 'default' : 'named';
}

function toPackages(specifiers: string[], metafile: Metafile, texts: Map<string, string>): Files {
  const outputs = Object.entries(metafile.outputs).filter(([path]) => path.endsWith('.js'));
  const names = new Map<string, string>();
  for (const [path, output] of outputs) {
    const specifier = specifiers[Number(/^entry-(\d+)\.js$/.exec(basename(path))?.[1])];
    names.set(basename(path), specifier ?? sharedName(output, new Set(names.values())));
  }
  const nameOf = (path: string): string => names.get(basename(path)) ?? path;
  return Object.fromEntries(
    outputs.map(([path, output]) => {
      const imports = [
        ...new Set(
          output.imports.filter(({ kind }) => kind !== 'require-call').map((each) => nameOf(each.path)),
        ),
      ];
      const code = (texts.get(basename(path)) ?? '').replace(
        /"\.\/((?:entry|chunk)-\w+\.js)"/g,
        (text, file: string) => (names.has(file) ? JSON.stringify(nameOf(file)) : text),
      );
      return [nameOf(path), withHeader({ exports: exportsOf(output, metafile), imports }, code)];
    }),
  );
}

/** Bundles packages together, so that a file which several of them use exists once. */
export async function bundleTogether(specifiers: string[], root: string): Promise<Bundle | BundleFault> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: specifiers.map((specifier, index) => ({ in: specifier, out: `entry-${index}` })),
      absWorkingDir: root,
      outdir: 'packages',
      chunkNames: 'chunk-[hash]',
      bundle: true,
      splitting: true,
      write: false,
      metafile: true,
      format: 'esm',
      platform: 'browser',
      plugins: [resolvePlugin(root)],
      // Development builds word their errors in full, and errors are the subject.
      define: { 'process.env.NODE_ENV': '"development"' },
      minify: true,
      keepNames: true,
      legalComments: 'none',
      logLevel: 'silent',
    });
    const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
    const inputs = Object.keys(metafile.inputs).map((path) => resolve(root, path));
    return { packages: toPackages(specifiers, metafile, texts), inputs };
  } catch (error) {
    const first = (error as Partial<BuildFailure>).errors?.[0];
    if (!first) throw error;
    return { fault: first.text, missing: !first.location };
  }
}
