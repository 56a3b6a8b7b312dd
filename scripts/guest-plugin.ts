import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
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
    // Learners see the names of the runtime's classes and functions, but none of the test runner's.
    minifyIdentifiers: /src.grader.guest/.test(path),
    minifySyntax: true,
    minifyWhitespace: true,
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? '';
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
      contents: await bundleGuest(path),
      loader: 'text',
    }));
  },
};
