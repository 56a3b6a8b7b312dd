/** Bundles the command line and the sandbox workers into dist/. */
import { once } from 'node:events';
import { copyFile, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { BuildOptions } from 'esbuild';
import { isStale, stamp } from '../bin/bundle-if-needed.js';
import packageJson from '../package.json' with { type: 'json' };
import { DISK_CACHE } from '../src/disk-cache.ts';
import { WORKER_CHUNK_PREFIX } from '../src/runner/protocol.ts';
import { WASM_FILE, WASM_SOURCE } from '../src/sandbox/engine/wasm-file.ts';
import { TYPESCRIPT_FILE } from '../src/sandbox/languages/file-names.ts';
import { RUNTIME_BUNDLES, runtimeFile } from '../src/sandbox/runtimes/choose.ts';
import { bundleTypeScript } from './bundle-typescript.ts';
import { expressOptions, nodeOptions } from './runtimes/node.ts';
import { pageOptions } from './runtimes/page.ts';

const root = fileURLToPath(new URL('..', import.meta.url));

/** `grade` loads these on every run, and one file loads much faster than their hundreds. */
const BUNDLED_IN_CLI = ['acorn', 'commander', 'yaml', 'zod'];

const targets: BuildOptions[] = [
  {
    entryPoints: { cli: 'src/cli/main.ts' },
    platform: 'node',
    splitting: true,
    chunkNames: 'cli-[name]-[hash]',
    external: Object.keys(packageJson.dependencies).filter((name) => !BUNDLED_IN_CLI.includes(name)),
    // yaml is CommonJS, and requires Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  },
  { entryPoints: { testing: 'src/grader/testing/node.ts' }, platform: 'node', external: ['vitest'] },
  { entryPoints: { 'worker.node': 'src/runner/worker.node.ts' }, platform: 'node' },
  {
    entryPoints: { 'worker.browser': 'src/runner/worker.browser.ts' },
    platform: 'browser',
    minify: true,
    splitting: true,
    chunkNames: `${WORKER_CHUNK_PREFIX}[name].[hash]`,
  },
  {
    entryPoints: { languages: 'src/sandbox/languages/main.ts' },
    platform: 'browser',
    minify: true,
    // The worker passes its own parser in.
    alias: { acorn: './scripts/no-acorn.js' },
  },
];

export async function bundle(): Promise<void> {
  const { build } = await import('esbuild');
  const { bundleGuest, guestPlugin } = await import('./guest-plugin.ts');
  const { trimAcornPlugin } = await import('./trim-acorn-plugin.ts');
  const { trimEnginePlugin } = await import('./trim-engine-plugin.ts');
  const shared: BuildOptions = {
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
    metafile: true,
    plugins: [guestPlugin, trimAcornPlugin, trimEnginePlugin],
  };
  const results = await Promise.all(targets.map((target) => build({ ...shared, ...target })));
  await removeOldChunks(results.flatMap(({ metafile }) => Object.keys(metafile?.outputs ?? {})));
  await bundleTypeScript(join(root, 'dist', TYPESCRIPT_FILE));
  await rm(DISK_CACHE, { recursive: true, force: true, maxRetries: 3 });
  const runtimeOptions = { page: pageOptions, node: nodeOptions, streams: {}, express: expressOptions };
  for (const runtime of RUNTIME_BUNDLES) {
    const entry = join(root, `src/sandbox/runtimes/${runtime}/main.ts`);
    await writeFile(
      join(root, 'dist', runtimeFile(runtime)),
      await bundleGuest(entry, runtimeOptions[runtime]),
    );
  }
  await copyFile(createRequire(import.meta.url).resolve(WASM_SOURCE), join(root, 'dist', WASM_FILE));
  await once(
    new Worker(join(root, 'dist/worker.node.js'), { workerData: 'save-heaps', execArgv: [] }),
    'exit',
  );
  await writeFile(stamp, '');
}

async function removeOldChunks(outputs: string[]): Promise<void> {
  for (const name of await readdir(join(root, 'dist'))) {
    if (
      ['cli-', WORKER_CHUNK_PREFIX].some((prefix) => name.startsWith(prefix)) &&
      !outputs.includes(`dist/${name}`)
    )
      await rm(join(root, 'dist', name), { force: true });
  }
}

export async function bundleIfStale(): Promise<void> {
  if (isStale()) await bundle();
}

if (import.meta.main) await bundle();
