/** The files and folders, in memory. The program runs as an ordinary user, who owns what is not the system's. */
import { Buffer } from '../buffer.ts';
import { invalidType, invalidValue } from '../errors.ts';
import { HOME_FOLDER, process } from '../process/process.ts';
import { fileURLToPath, URL } from '../url.ts';
import type { SystemCall } from './system-error.ts';

export const [READ, WRITE, ENTER] = [4, 2, 1];

let lastId = 0;

export class Entry {
  readonly id = ++lastId;
  readonly born = Date.now();
  modified = this.born;
  data: Buffer = Buffer.alloc(0);
  /** Only a folder has them. */
  readonly children: Map<string, Entry> | undefined;
  mode: number;
  isSystems = false;

  constructor(kind: 'file' | 'folder', mode = kind === 'file' ? 0o666 : 0o777) {
    this.children = kind === 'folder' ? new Map() : undefined;
    this.mode = mode & 0o755;
  }

  require(access: number, call: SystemCall): void {
    if (((this.isSystems ? this.mode : this.mode >> 6) & access) !== access) call.fail('EACCES');
  }
}

const folder = (children: Record<string, Entry> = {}, changes: Partial<Entry> = {}): Entry =>
  Object.assign(new Entry('folder'), { children: new Map(Object.entries(children)) }, changes);

const root = folder(
  {
    [HOME_FOLDER.slice(1)]: folder(),
    tmp: folder(),
    home: folder({ learner: folder() }, { isSystems: true }),
    etc: folder({}, { isSystems: true }),
    root: folder({}, { isSystems: true, mode: 0o700 }),
  },
  { isSystems: true },
);

export function toPath(given: unknown, name = 'path'): string {
  const path =
    given instanceof URL ? fileURLToPath(given) : given instanceof Uint8Array ? String(given) : given;
  if (typeof path !== 'string')
    throw invalidType(name, 'of type string or an instance of Buffer or URL', given);
  if (path.includes('\0'))
    throw invalidValue(name, path, 'must be a string, Uint8Array, or URL without null bytes');
  return path;
}

/** Where a path leads. Its folder exists; what it names may not. */
export class Place {
  readonly entry: Entry | undefined;
  readonly ancestors: Entry[] = [];
  readonly #name: string = '';
  readonly #call: SystemCall;

  constructor(path: string, call: SystemCall) {
    this.#call = call;
    if (path === '') call.fail('ENOENT');
    let entry: Entry | undefined = root;
    for (const name of (path.startsWith('/') ? path : `${process.cwd()}/${path}`)
      .split('/')
      .filter(Boolean)) {
      if (!entry?.children) return call.fail(entry ? 'ENOTDIR' : 'ENOENT');
      entry.require(ENTER, call);
      if (name === '..') entry = this.ancestors.pop() ?? root;
      if (name === '..' || name === '.') continue;
      this.ancestors.push(entry);
      this.#name = name;
      entry = entry.children?.get(name);
    }
    if (entry && !entry.children && path.endsWith('/')) call.fail('ENOTDIR');
    this.entry = entry;
  }

  get existing(): Entry {
    return this.entry ?? this.#call.fail('ENOENT');
  }

  /** Puts an entry here, or with none removes what is here. */
  set<T extends Entry | undefined>(entry: T): T {
    const parent = this.ancestors.at(-1) ?? this.#call.fail('EACCES');
    parent.require(WRITE, this.#call);
    if (entry) parent.children?.set(this.#name, entry);
    else parent.children?.delete(this.#name);
    return entry;
  }
}

class Kind {
  readonly #isFolder: boolean;

  constructor(entry: Entry) {
    this.#isFolder = entry.children !== undefined;
  }

  isFile(): boolean {
    return !this.#isFolder;
  }

  isDirectory(): boolean {
    return this.#isFolder;
  }

  isSymbolicLink(): boolean {
    return false;
  }
}

export class Dirent extends Kind {
  readonly name: string;
  readonly parentPath: string;

  constructor(entry: Entry, name: string, parentPath: string) {
    super(entry);
    this.name = name;
    this.parentPath = parentPath;
  }
}

export class Stats extends Kind {
  constructor(entry: Entry) {
    super(entry);
    const { children, mode, id, data, born, modified } = entry;
    Object.assign(this, {
      mode: mode | (children ? 0o40000 : 0o100000),
      nlink: 1,
      ino: id,
      size: children ? 4096 : data.length,
    });
    for (const [name, time] of Object.entries({
      atime: modified,
      mtime: modified,
      ctime: modified,
      birthtime: born,
    }))
      Object.assign(this, { [`${name}Ms`]: time, [name]: new Date(time) });
  }
}
