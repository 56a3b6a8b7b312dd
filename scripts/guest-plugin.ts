import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { minify } from 'terser';
import { testLibrariesPlugin } from './test-libraries-plugin.ts';

/** An entry point, bundled as one script for QuickJS. */
export async function bundleGuest(path: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: 'iife',
    platform: 'browser',
    target: 'esnext',
    banner: { js: '"use strict";' },
    plugins: [testLibrariesPlugin],
    legalComments: 'none',
    minifySyntax: true,
    minifyWhitespace: true,
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

/** Terser's names compress better than esbuild's, and it can keep those of functions and classes. */
async function shortenNames(path: string, code: string): Promise<string> {
  // Learners see the names of the runtime's classes and functions, but none of the test runner's.
  const isSeen = !/src.grader.guest/.test(path);
  const reserved = isSeen ? (code.match(/[\w$]+(?==class\b)/g) ?? []) : [];
  const mangle = { keep_fnames: isSeen, keep_classnames: isSeen, reserved: [...reserved] };
  return (await minify(code, { compress: false, mangle })).code ?? '';
}

/** `import code from './main.ts?guest'` gives that entry point, bundled as one script for QuickJS; `?raw`, its text. */
export const guestPlugin: Plugin = {
  name: 'guest',
  setup(plugin) {
    plugin.onResolve({ filter: /\?guest$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?guest$/, '')),
      namespace: 'guest',
    }));
    plugin.onLoad({ filter: /\.js$/, namespace: 'file' }, async ({ path, suffix }) =>
      suffix === '?raw' ? { contents: await readFile(path), loader: 'text' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'guest' }, async ({ path }) => ({
      contents: await shortenNames(path, await bundleGuest(path)),
      loader: 'text',
    }));
  },
};
