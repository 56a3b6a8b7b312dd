import { basename } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { writeAsset, writeHashedAsset } from './assets.ts';

const besideScript = 'BESIDE_SCRIPT/';

/**
 * Bundles each entry as one script, and gives its path in the site. Modules export their CSS as `styles`, so that no page
 * links it before it is needed. What two of them share goes into one more script.
 */
export async function bundleAssets<Name extends string>(
  scratch: string,
  entryPoints: Record<Name, string>,
  options: BuildOptions,
): Promise<Record<Name, string>> {
  const { outputFiles } = await build({
    absWorkingDir: scratch,
    entryPoints,
    outdir: 'bundled',
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.ttf': 'file' },
    assetNames: 'icons.[hash]',
    publicPath: besideScript,
    logLevel: 'silent',
    ...options,
    write: false,
  });
  const names = Object.keys(entryPoints) as Name[];
  const text = (file: string): string => outputFiles.find(({ path }) => basename(path) === file)?.text ?? '';
  const script = (file: string): string => text(file).replaceAll(besideScript, './');
  for (const { path, contents } of outputFiles) {
    const file = basename(path);
    // esbuild has named these after their content already, and the entries refer to them by those names.
    if (names.some((name) => file === `${name}.js`) || file.endsWith('.css')) continue;
    writeHashedAsset(scratch, file, file.endsWith('.js') ? script(file) : contents);
  }

  const paths = names.map((name) => {
    const css = JSON.stringify(text(`${name}.css`));
    const located = `${css}.replaceAll("${besideScript}",new URL(".",import.meta.url))`;
    const styles = options.format === 'esm' ? `export const styles=${located};` : '';
    return [name, writeAsset(scratch, `${name}.js`, `${script(`${name}.js`)}\n${styles}`)];
  });
  return Object.fromEntries(paths) as Record<Name, string>;
}
