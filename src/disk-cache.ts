import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from './package-root.ts';

/** Bundling Faultline empties it, so nothing in it outlives the code that made it. */
export const DISK_CACHE = join(packageRoot, 'dist/cache');

const fileFor = (key: string): string => join(DISK_CACHE, createHash('sha256').update(key).digest('hex'));

/** A cache that is missing, full or read-only costs only time. */
function ignoreFileError(error: unknown): undefined {
  if (!(error instanceof Error && 'syscall' in error)) throw error;
  return undefined;
}

/** Work that one command can save the next. */
export const diskCache = {
  get(key: string): Buffer | undefined {
    try {
      return readFileSync(fileFor(key));
    } catch (error) {
      return ignoreFileError(error);
    }
  },

  set(key: string, content: string | Uint8Array): void {
    const partial = join(DISK_CACHE, `${randomUUID()}.tmp`);
    try {
      mkdirSync(DISK_CACHE, { recursive: true });
      writeFileSync(partial, content);
      renameSync(partial, fileFor(key));
    } catch (error) {
      ignoreFileError(error);
    }
  },
};
