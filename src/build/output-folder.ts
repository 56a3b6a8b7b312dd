import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { OutputFolderError } from './errors.ts';

/** Marks a folder as a build's, and lists what the build put at its top level. */
export const markerFile = '.faultline-site.json';

const strayFiles = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

function entriesMadeByBuild(out: string): string[] | undefined {
  const marker = join(out, markerFile);
  if (!existsSync(marker)) return undefined;
  try {
    const { entries } = JSON.parse(readFileSync(marker, 'utf8')) as { entries: string[] };
    return [markerFile, ...entries];
  } catch (cause) {
    throw new OutputFolderError(
      `"${marker}" is damaged, so the build cannot tell which files there are its own. Delete "${out}", or choose another folder with --out.`,
      { cause },
    );
  }
}

/** Refuses a destination that holds someone else's files. */
export function checkOutputFolder(out: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) {
    throw new OutputFolderError(
      `"${out}" is a file, and the site needs a folder. Choose another place with --out.`,
    );
  }
  const found = readdirSync(out).find((name) => !strayFiles.has(name));
  if (found && !entriesMadeByBuild(out)) {
    throw new OutputFolderError(
      `"${out}" was not made by a build and holds other files, such as "${found}". It was left alone. Choose an empty or new folder with --out.`,
    );
  }
}

/**
 * Puts a finished site in place. What someone added beside the last build, such as .git or CNAME, stays.
 * The copy, which can fail, is done aside; only renames touch the site itself.
 */
export function publish(built: string, destination: string, base: string): void {
  checkOutputFolder(destination);
  mkdirSync(destination, { recursive: true });
  const out = realpathSync(destination);
  const entries = readdirSync(built);
  const previous = entriesMadeByBuild(out) ?? [];
  const present = readdirSync(out);
  const clash = entries.find((name) => present.includes(name) && !previous.includes(name));
  if (clash) {
    throw new OutputFolderError(
      `"${join(out, clash)}" was not made by a build, and the site needs that name. Move it away, or choose another folder with --out.`,
    );
  }
  const staging = mkdtempSync(join(out, `.${basename(dirname(built))}-`));
  try {
    cpSync(built, join(staging, 'new'), { recursive: true });
    mkdirSync(join(staging, 'old'));
    const mark = (names: string[]): void =>
      writeFileSync(join(out, markerFile), JSON.stringify({ version: 1, base, entries: names }));
    mark([...new Set([...previous, ...entries])]);
    for (const name of present.filter((name) => previous.includes(name) && name !== markerFile)) {
      renameSync(join(out, name), join(staging, 'old', name));
    }
    for (const name of entries) renameSync(join(staging, 'new', name), join(out, name));
    mark(entries);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
