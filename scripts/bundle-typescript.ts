import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { withoutDocComments } from '../src/course/bundling/doc-comments.ts';

const require = createRequire(import.meta.url);
const LIBRARIES = ['esnext', 'dom'];

function readLibraries(): Record<string, string> {
  const names = new Set(LIBRARIES);
  const libraries: Record<string, string> = {};
  for (const name of names) {
    const text = readFileSync(join(dirname(require.resolve('typescript')), `lib.${name}.d.ts`), 'utf8');
    for (const [, referenced = ''] of text.matchAll(/<reference lib="(.+?)"/g)) names.add(referenced);
    libraries[`lib.${name}.d.ts`] = withoutDocComments(text);
  }
  return libraries;
}

/** The compiler and its libraries as one module, for pages and commands alike. Slow, so done once for each version. */
export async function bundleTypeScript(outfile: string): Promise<void> {
  const { version } = require('typescript/package.json') as { version: string };
  const banner = `/*! TypeScript ${version}, Copyright (c) Microsoft Corporation, Apache-2.0: ${LIBRARIES.join()} */`;
  if (existsSync(outfile) && readFileSync(outfile, 'latin1').startsWith(banner)) return;
  const { build } = await import('esbuild');
  const contents = `export { default as typescript } from 'typescript';
    export const libraries = ${JSON.stringify(readLibraries())};`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    // Under Node it would otherwise reach for the file system.
    define: { process: 'undefined' },
    banner: { js: banner },
    legalComments: 'none',
    logLevel: 'error',
  });
  const partial = `${outfile}.${process.pid}`;
  writeFileSync(partial, outputFiles[0]?.contents ?? '');
  renameSync(partial, outfile);
}
