import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import type { CourseConfig } from '../course/types.ts';
import { packageRoot } from '../package-root.ts';
import { WASM_FILE } from '../sandbox/engine/wasm-file.ts';
import { COMPILER_FILE, TYPESCRIPT_FILE } from '../sandbox/languages/file-names.ts';
import { runtimeFile } from '../sandbox/runtimes/choose.ts';
import type { SiteSettings } from '../site/settings.ts';
import { writeAsset } from './assets.ts';

const besideScript = 'BESIDE_SCRIPT/';

type Assets = SiteSettings['assets'];

/** Bundles one entry as a single script. Its CSS travels inside, so that no page links it before it is needed. */
async function bundle(
  scratch: string,
  name: string,
  entry: string,
  format: BuildOptions['format'],
): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: scratch,
    entryPoints: { [name]: entry },
    outdir: 'bundled',
    write: false,
    bundle: true,
    minify: true,
    format,
    target: 'es2022',
    loader: { '.ttf': 'file' },
    assetNames: '[name]-[hash]',
    publicPath: besideScript,
    logLevel: 'silent',
  });
  const text = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  let css = text('.css');
  for (const { path, contents } of outputFiles.filter((file) => file.path.endsWith('.ttf'))) {
    css = css.replaceAll(basename(path), basename(writeAsset(scratch, 'icons.ttf', contents)));
  }
  const located = `${JSON.stringify(css)}.replaceAll("${besideScript}",new URL(".",import.meta.url))`;
  const styles = format === 'esm' ? `export const styles=${located};` : '';
  return writeAsset(scratch, `${name}.js`, `${text('.js')}\n${styles}`);
}

/** The sandbox and the editors. esbuild bundles Monaco many times faster than the page bundler would. */
export async function writeToolAssets(scratch: string, checksTypes = true): Promise<Assets> {
  const [monaco, monacoWorker, simple] = await Promise.all([
    bundle(scratch, 'monaco', './src/site/editor/monaco.ts', 'esm'),
    bundle(scratch, 'monaco-worker', 'monaco-editor/editor/editor.worker', 'iife'),
    bundle(scratch, 'simple-editor', './src/site/editor/simple.ts', 'esm'),
  ]);
  const bundled = (name: string): string =>
    writeAsset(scratch, name, readFileSync(join(packageRoot, 'dist', name)));
  return {
    monaco,
    monacoWorker,
    simple,
    worker: writeAsset(scratch, 'sandbox.js', readFileSync(join(packageRoot, 'dist/worker.browser.js'))),
    wasm: bundled(WASM_FILE),
    languages: bundled(COMPILER_FILE),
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
