/** `node:fs` and `node:fs/promises`: each call in its three forms. */
import { Buffer } from '../buffer.ts';
import { AbortError, requireFunction, throwIfAborted, unsupported } from '../errors.ts';
import { afterSystemCalls } from '../loop.ts';
import { path as paths } from '../path.ts';
import { process } from '../process/process.ts';
import { createInterface } from '../readline.ts';
import { Dirent, Place, Stats, toPath } from './disk.ts';
import { fileCalls, type FileOptions } from './files.ts';
import { find, folderCalls } from './folders.ts';
import { ReadStream, WriteStream, type StreamOptions } from './streams.ts';
import { isSystemError, SystemCall } from './system-error.ts';

type Call = (...args: unknown[]) => unknown;
type Calls = typeof fileCalls & typeof folderCalls;
type SyncCalls = { [Name in keyof Calls as `${Name}Sync`]: Calls[Name] };

const calls = { ...fileCalls, ...folderCalls } as unknown as Record<string, Call>;
/** These open, use and close a file. One that fails has usually made just the first call. */
const SYSTEM_CALLS: Record<string, number> = { readFile: 4, writeFile: 3, appendFile: 3 };
const OF_DESCRIPTORS = ['close', 'read', 'write', 'fstat', 'fsync', 'ftruncate'];

const constants = { F_OK: 0, R_OK: 4, W_OK: 2, X_OK: 1, COPYFILE_EXCL: 1 };

/** A bad argument throws at once, as in Node. What the system refuses goes to `done`. */
function start(name: string, args: unknown[], done: (error: unknown, value?: unknown) => void): void {
  const signal = (args.at(-1) as FileOptions | undefined)?.signal;
  const finish = (count: number, error: unknown, value?: unknown): void =>
    afterSystemCalls(count, () => (signal?.aborted ? done(new AbortError(signal)) : done(error, value)));
  let value: unknown;
  try {
    if (!signal?.aborted) value = calls[name]?.(...args);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return finish(1, error);
  }
  finish(SYSTEM_CALLS[name] ?? 1, null, value);
}

const withCallback =
  (name: string) =>
  (...args: unknown[]): void => {
    const callback =
      name === 'close' && args.length === 1
        ? (): void => {}
        : args.length > (/^(write|append)File$/.test(name) ? 2 : 1)
          ? args.pop()
          : undefined;
    requireFunction('cb', callback);
    start(name, args, (error, value) => {
      // The program's frames are gone by the time that a callback's error is made.
      if (isSystemError(error)) error.stack = `${error.name}: ${error.message}`;
      if (error || value === undefined) callback(error);
      else if (name === 'read' || name === 'write') callback(null, value, args[1]);
      else callback(null, value);
    });
  };

const promise = (name: string, ...args: unknown[]): Promise<unknown> =>
  new Promise((resolve, reject) =>
    start(name, args, (error, value) => (error ? reject(error) : resolve(value))),
  );

class FileHandle {
  fd: number;

  constructor(fd: number) {
    this.fd = fd;
  }

  async #call(name: string, ...args: unknown[]): Promise<unknown> {
    if (this.fd < 0) throw Object.assign(new Error('file closed'), { code: 'EBADF', syscall: name });
    return promise(name, this.fd, ...args);
  }

  readFile(options?: unknown): Promise<unknown> {
    return this.#call('readFile', options);
  }

  writeFile(data: unknown, options?: unknown): Promise<unknown> {
    return this.#call('writeFile', data, options);
  }

  appendFile(data: unknown, options?: unknown): Promise<unknown> {
    return this.writeFile(data, options);
  }

  stat(): Promise<unknown> {
    return this.#call('fstat');
  }

  sync(): Promise<unknown> {
    return this.#call('fsync');
  }

  truncate(length?: number): Promise<unknown> {
    return this.#call('ftruncate', length);
  }

  async read(first?: Uint8Array | { buffer?: Uint8Array }, ...rest: unknown[]): Promise<object> {
    const isBuffer = first instanceof Uint8Array;
    const buffer = isBuffer ? first : (first?.buffer ?? Buffer.alloc(16 * 1024));
    return {
      __proto__: null,
      bytesRead: await this.#call('read', buffer, ...(isBuffer ? rest : [first])),
      buffer,
    };
  }

  async write(buffer: unknown, ...rest: unknown[]): Promise<object> {
    return { __proto__: null, bytesWritten: await this.#call('write', buffer, ...rest), buffer };
  }

  createReadStream(options?: StreamOptions): ReadStream {
    return new ReadStream(undefined, { ...options, fd: this.fd }).on('close', () => (this.fd = -1));
  }

  createWriteStream(options?: StreamOptions): WriteStream {
    return new WriteStream(undefined, { ...options, fd: this.fd }).on('close', () => (this.fd = -1));
  }

  readLines(options?: StreamOptions): unknown {
    return createInterface({ input: this.createReadStream(options) });
  }

  async close(): Promise<void> {
    const { fd } = this;
    this.fd = -1;
    if (fd >= 0) await promise('close', fd);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

const named = <T>(make: (name: string) => T, names = Object.keys(calls), suffix = ''): Record<string, T> =>
  Object.fromEntries(
    names.map((name) => [name + suffix, Object.defineProperty(make(name), 'name', { value: name + suffix })]),
  );

const lacking = (names: string): object => named((name) => unsupported(`fs.${name}`), names.split(' '));

const withPromise =
  (name: string) =>
  async (...args: unknown[]): Promise<unknown> => {
    throwIfAborted((args.at(-1) as FileOptions | undefined)?.signal);
    const isStream =
      /^(write|append)File$/.test(name) &&
      typeof args[1] === 'object' &&
      !ArrayBuffer.isView(args[1]) &&
      args[1] &&
      (Symbol.asyncIterator in args[1] || Symbol.iterator in args[1]);
    if (isStream)
      args[1] = Buffer.concat(await Array.fromAsync(args[1] as string[], (chunk) => Buffer.from(chunk)));
    const value = await promise(name, ...args);
    return name === 'open' ? new FileHandle(value as number) : value;
  };

export const promises = {
  ...named(
    withPromise,
    Object.keys(calls).filter((name) => !OF_DESCRIPTORS.includes(name)),
  ),
  ...lacking('watch symlink readlink link glob utimes'),
  constants,
};

export const fs = {
  ...(named(
    (name) =>
      (...args: unknown[]) =>
        calls[name]?.(...args),
    undefined,
    'Sync',
  ) as unknown as SyncCalls),
  ...named(withCallback),
  ...lacking(
    'watch watchFile symlink symlinkSync readlink readlinkSync link linkSync glob globSync utimes utimesSync',
  ),
  existsSync: (path: unknown): boolean =>
    (typeof path === 'string' ? !path.includes('\0') : path instanceof URL) &&
    find(toPath(path)) !== undefined,
  createReadStream: (path: unknown, options?: StreamOptions) => new ReadStream(path, options),
  createWriteStream: (path: unknown, options?: StreamOptions) => new WriteStream(path, options),
  ReadStream,
  WriteStream,
  Stats,
  Dirent,
  constants,
  promises,
};

process.chdir = (folder) => {
  const call = new SystemCall('chdir', process.cwd(), folder);
  if (!new Place(toPath(folder, 'directory'), call).existing.children) call.fail('ENOTDIR');
  const resolved = paths.resolve(folder);
  process.cwd = () => resolved;
};
