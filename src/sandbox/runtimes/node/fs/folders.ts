/** The synchronous calls that look at, make, move and remove the entries of folders. */
import { Buffer } from '../buffer.ts';
import { path as paths } from '../path.ts';
import { Dirent, Entry, Place, READ, Stats, toPath, WRITE } from './disk.ts';
import { isSystemError, SystemCall } from './system-error.ts';

function locate(syscall: string, given: unknown): { place: Place; call: SystemCall; path: string } {
  const path = toPath(given);
  const call = new SystemCall(syscall, path);
  return { place: new Place(path, call), call, path };
}

export function find(path: string): Entry | undefined {
  try {
    return locate('stat', path).place.entry;
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}

const statter =
  (syscall: string) =>
  (path: unknown, options?: { throwIfNoEntry?: boolean }): Stats | undefined =>
    options?.throwIfNoEntry === false && !find(toPath(path))
      ? undefined
      : new Stats(locate(syscall, path).place.existing);

/** With `recursive`, returns the first folder that it made. */
function mkdir(
  given: unknown,
  options?: { recursive?: boolean; mode?: number } | number,
): string | undefined {
  const { recursive, mode } = typeof options === 'object' ? options : { recursive: false, mode: options };
  const path = toPath(given);
  const parent = paths.dirname(path);
  const first = recursive && parent !== path && !find(parent) ? mkdir(parent, options) : undefined;
  const { place, call } = locate('mkdir', path);
  if (recursive && place.entry?.children) return undefined;
  if (place.entry) call.fail('EEXIST');
  place.set(new Entry('folder', mode));
  return recursive ? (first ?? path) : undefined;
}

function mkdtemp(prefix: unknown): string {
  const start = toPath(prefix, 'prefix');
  const path = start + Math.random().toString(36).slice(2, 8).padEnd(6, '0');
  if (find(path)) return mkdtemp(prefix);
  new Place(path, new SystemCall('mkdtemp', `${start}XXXXXX`)).set(new Entry('folder', 0o700));
  return path;
}

interface ListOptions {
  withFileTypes?: boolean;
  recursive?: boolean;
}

function list(syscall: string, given: unknown, options?: ListOptions): unknown[] {
  const { place, call, path } = locate(syscall, given);
  if (!place.existing.children) call.fail('ENOTDIR');
  place.existing.require(READ, call);
  const found: unknown[] = [];
  const folders: [string, Entry][] = [['', place.existing]];
  for (const [prefix, { children = [] }] of folders) {
    for (const [name, entry] of [...children].sort(([a], [b]) => (a < b ? -1 : 1))) {
      found.push(
        options?.withFileTypes
          ? new Dirent(entry, name, prefix ? paths.join(path, prefix) : path)
          : paths.join(prefix, name),
      );
      if (options?.recursive) folders.push([paths.join(prefix, name), entry]);
    }
  }
  return found;
}

function opendir(path: unknown, options?: ListOptions): object {
  const entries = list('opendir', path, { ...options, withFileTypes: true });
  return {
    path,
    readSync: () => entries.shift() ?? null,
    read: async () => entries.shift() ?? null,
    closeSync(): void {},
    async close(): Promise<void> {},
    async *[Symbol.asyncIterator]() {
      yield* entries.splice(0);
    },
  };
}

function unlink(path: unknown): void {
  const { place, call } = locate('unlink', path);
  if (place.existing.children) call.fail('EISDIR');
  place.set(undefined);
}

function rmdir(path: unknown): void {
  const { place, call } = locate('rmdir', path);
  if (!place.existing.children) call.fail('ENOTDIR');
  if (place.existing.children?.size) call.fail('ENOTEMPTY');
  place.set(undefined);
}

class SystemError extends Error {
  override name = 'SystemError';
}

function rm(given: unknown, options?: { recursive?: boolean; force?: boolean }): void {
  if (options?.force && !find(toPath(given))) return;
  const { place, path } = locate('lstat', given);
  if (place.existing.children && !options?.recursive) {
    const error = new SystemError(`Path is a directory: rm returned EISDIR (is a directory) ${path}`);
    throw Object.assign(error, { code: 'ERR_FS_EISDIR', errno: 21, syscall: 'rm', path });
  }
  place.set(undefined);
}

function locateBoth(
  syscall: string,
  from: unknown,
  to: unknown,
  names: string[],
): [Place, Place, SystemCall] {
  const [source, target] = [toPath(from, names[0]), toPath(to, names[1])];
  const call = new SystemCall(syscall, source, target);
  return [new Place(source, call), new Place(target, call), call];
}

function rename(from: unknown, to: unknown): void {
  const [source, target, call] = locateBoth('rename', from, to, ['oldPath', 'newPath']);
  const entry = source.existing;
  if (target.entry === entry) return;
  if (target.ancestors.includes(entry)) call.fail('EINVAL');
  if (target.entry && !target.entry.children !== !entry.children)
    call.fail(entry.children ? 'ENOTDIR' : 'EISDIR');
  if (target.entry?.children?.size) call.fail('ENOTEMPTY');
  source.ancestors.at(-1)?.require(WRITE, call);
  target.set(entry);
  source.set(undefined);
}

function copyFile(from: unknown, to: unknown, mode = 0): void {
  const [source, target, call] = locateBoth('copyfile', from, to, ['src', 'dest']);
  source.existing.require(READ, call);
  if (target.entry && mode & 1) call.fail('EEXIST');
  if (source.existing.children || target.entry?.children) call.fail('EISDIR');
  target.entry?.require(WRITE, call);
  (target.entry ?? target.set(new Entry('file', source.existing.mode))).data = Buffer.from(
    source.existing.data,
  );
}

function cp(from: unknown, to: unknown, options?: { recursive?: boolean }): void {
  const { place, path } = locate('lstat', from);
  const { children } = place.existing;
  if (children && !options?.recursive)
    throw Object.assign(new Error(`Recursive option not enabled, cannot copy a directory: ${path}`), {
      code: 'ERR_FS_EISDIR',
    });
  const names = [...(children?.keys() ?? [])];
  mkdir(children ? to : paths.dirname(toPath(to)), { recursive: true });
  if (!children) copyFile(from, to);
  for (const name of names) cp(paths.join(path, name), paths.join(toPath(to), name), options);
}

export const folderCalls = {
  mkdir,
  mkdtemp,
  readdir: (path: unknown, options?: ListOptions) => list('scandir', path, options),
  opendir,
  unlink,
  rmdir,
  rm,
  rename,
  copyFile,
  cp,
  stat: statter('stat'),
  lstat: statter('lstat'),
  access(path: unknown, mode = 0): void {
    const { place, call } = locate('access', path);
    place.existing.require(mode, call);
  },
  chmod(path: unknown, mode: number | string): void {
    const { place, call } = locate('chmod', path);
    if (place.existing.isSystems) call.fail('EPERM');
    place.existing.mode = typeof mode === 'string' ? parseInt(mode, 8) : mode;
  },
  realpath(given: unknown): string {
    const path = paths.resolve(toPath(given));
    void locate('lstat', path).place.existing;
    return path;
  },
};
