import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { packageRoot } from '../package-root.ts';

/** The node_modules folders that this package's imports search, nearest first. */
export const moduleFolders = (
  createRequire(join(packageRoot, 'package.json')).resolve.paths('astro') ?? []
).filter((folder) => folder.endsWith('node_modules') && existsSync(folder));

function canHoldCache(root: string): boolean {
  // Vite treats code under node_modules as a dependency, and reads these characters as parts of a URL or glob.
  if (root.split(sep).includes('node_modules') || /[#?%*[\]{}()!]/.test(root)) return false;
  try {
    accessSync(root, constants.W_OK);
    return true;
  } catch (error) {
    if (['EACCES', 'EROFS', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

/** Where a course's builds keep what they can reuse; nowhere, if its folder cannot be written. */
export function cacheFolder(root: string): string | undefined {
  return canHoldCache(root) ? join(root, '.faultline') : undefined;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function removeAbandonedScratch(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = /^faultline-site-(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) removeScratch(join(folder, name));
  }
}

function link(source: string, target: string): void {
  symlinkSync(source, target, 'junction');
}

/** Astro cannot compile a component's styles if its real path shares no folder with the scratch folder's. */
function copyPackage(source: string, target: string): void {
  for (const name of ['package.json', 'dist'])
    cpSync(join(source, name), join(target, name), { recursive: true });
  if (existsSync(join(source, 'node_modules')))
    link(join(source, 'node_modules'), join(target, 'node_modules'));
}

function linkPackages(scratch: string): void {
  const linked = new Set<string>();
  const visible = (folder: string): string[] => readdirSync(folder).filter((name) => !name.startsWith('.'));
  for (const folder of moduleFolders) {
    const names = visible(folder).flatMap((name) =>
      name.startsWith('@') ? visible(join(folder, name)).map((inner) => join(name, inner)) : name,
    );
    for (const name of names.filter((name) => !linked.has(name))) {
      linked.add(name);
      mkdirSync(join(scratch, 'node_modules', name, '..'), { recursive: true });
      const install = name === join('@astrojs', 'starlight') ? copyPackage : link;
      install(join(folder, name), join(scratch, 'node_modules', name));
    }
  }
}

/** Makes the scratch folder in which Astro runs, private to one build, from this package's source and dependencies. */
export function createScratch(root: string): string {
  const cache = cacheFolder(root);
  if (cache) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(join(cache, '.gitignore'), '*\n');
    removeAbandonedScratch(cache);
  }
  const scratch = realpathSync(mkdtempSync(join(cache ?? tmpdir(), `faultline-site-${process.pid}-`)));
  const compilerOptions = {
    jsx: 'react-jsx',
    jsxImportSource: 'preact',
    verbatimModuleSyntax: true,
    target: 'es2022',
  };
  // Astro reads the dependencies to learn which packages it must compile.
  const dependencies = { '@astrojs/starlight': '*' };
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  cpSync(join(packageRoot, 'src'), join(scratch, 'src'), { recursive: true });
  linkPackages(scratch);
  return scratch;
}

export function removeScratch(scratch: string): void {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
