// Chromium runs neither types nor JSX, so such a program is bundled first, with the real packages.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const modules = join(import.meta.dirname, '../../../node_modules');

export const needsCompiling = ({ files, runtime, packages = {} }) =>
  Object.keys(files).some((name) => /\.(jsx|tsx?)$/.test(name)) ||
  (runtime === 'page' && Object.keys(packages).length > 0);

/** A bundle has other lines than its source. */
export const withoutFrames = (line) => line.replace(/\n +at .*?( \{|,)?$/gm, '$1');

export async function compiled(program) {
  const folder = await mkdtemp(join(tmpdir(), 'faultline-compiled-'));
  try {
    for (const [name, source] of Object.entries(program.files)) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), source);
    }
    const { outputFiles } = await build({
      entryPoints: [join(folder, program.entry)],
      nodePaths: [modules],
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      define: {
        'process.env.NODE_ENV': '"development"',
        __REACT_DEVTOOLS_GLOBAL_HOOK__: '{ "isDisabled": true }',
      },
    });
    return { ...program, entry: 'main.js', files: { 'main.js': outputFiles[0].text }, packages: {} };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
