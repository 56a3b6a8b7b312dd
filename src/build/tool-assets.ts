import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { CourseConfig } from '../course/types.ts';
import { packageRoot } from '../package-root.ts';
import { WORKER_CHUNK_PREFIX } from '../runner/protocol.ts';
import { WASM_FILE } from '../sandbox/engine/wasm-file.ts';
import { COMPILER_FILE, TYPESCRIPT_FILE } from '../sandbox/languages/file-names.ts';
import { runtimeFile } from '../sandbox/runtimes/choose.ts';
import type { SiteSettings } from '../site/settings.ts';
import { writeAsset, writeHashedAsset } from './assets.ts';
import { bundleAssets } from './bundle-assets.ts';
import { monacoPatches } from './monaco-patches.ts';
import { readTestTypes } from './test-types.ts';

type Assets = SiteSettings['assets'];

/** The sandbox and the editors. esbuild bundles Monaco many times faster than the page bundler would. */
export async function writeToolAssets(scratch: string, checksTypes = true): Promise<Assets> {
  const editor = './src/site/editor';
  const [monaco, workers, simple] = await Promise.all([
    bundleAssets(
      scratch,
      {
        monaco: `${editor}/monaco.ts`,
        'monaco-grammars': `${editor}/grammars/monaco.ts`,
        'language-features': `${editor}/language/main.ts`,
      },
      { format: 'esm', splitting: true, chunkNames: 'monaco-core.[hash]', plugins: [monacoPatches] },
    ),
    bundleAssets(
      scratch,
      {
        'monaco-worker': 'monaco-editor/editor/editor.worker',
        'language-worker': `${editor}/language/worker.ts`,
      },
      { format: 'iife', define: { TEST_TYPES: JSON.stringify(readTestTypes()) } },
    ),
    bundleAssets(
      scratch,
      { 'simple-editor': `${editor}/simple.ts`, 'simple-editor-grammars': `${editor}/grammars/simple.ts` },
      { format: 'esm' },
    ),
  ]);
  const bundled = (name: string): string =>
    writeAsset(scratch, name, readFileSync(join(packageRoot, 'dist', name)));
  const dist = join(packageRoot, 'dist');
  for (const name of readdirSync(dist).filter((each) => each.startsWith(WORKER_CHUNK_PREFIX)))
    writeHashedAsset(scratch, name, readFileSync(join(dist, name)));
  return {
    monaco: monaco.monaco,
    monacoWithGrammars: monaco['monaco-grammars'],
    monacoWorker: workers['monaco-worker'],
    completion: monaco['language-features'],
    completionWorker: workers['language-worker'],
    simple: simple['simple-editor'],
    simpleWithGrammars: simple['simple-editor-grammars'],
    worker: writeAsset(scratch, 'sandbox.js', readFileSync(join(packageRoot, 'dist/worker.browser.js'))),
    wasm: bundled(WASM_FILE),
    compiler: bundled(COMPILER_FILE),
    ...(checksTypes && { typescript: bundled(TYPESCRIPT_FILE) }),
    page: bundled(runtimeFile('page')),
    node: bundled(runtimeFile('node')),
    streams: bundled(runtimeFile('streams')),
    express: bundled(runtimeFile('express')),
  };
}

export function writeLogo(scratch: string, root: string, { logo }: CourseConfig): Assets {
  const file = logo ? join(root, logo) : join(packageRoot, 'src/site/layout/mark.svg');
  const path = writeAsset(scratch, `logo${extname(file).toLowerCase()}`, readFileSync(file));
  const isIcon = /\.(svg|png|jpe?g|gif|ico)$/.test(path);
  const mark = (): string =>
    writeAsset(scratch, 'logo.svg', readFileSync(join(packageRoot, 'src/site/layout/mark.svg')));
  return { logo: path, icon: isIcon ? path : mark() };
}
