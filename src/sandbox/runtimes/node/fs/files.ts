/** The synchronous calls that open, read and write a file. */
import { Buffer } from '../buffer.ts';
import { invalidType, invalidValue } from '../errors.ts';
import { process } from '../process/process.ts';
import { Entry, Place, READ, Stats, toPath, WRITE } from './disk.ts';
import { SystemCall } from './system-error.ts';

export interface FileOptions {
  encoding?: BufferEncoding | null;
  flag?: string;
  mode?: number;
  signal?: AbortSignal;
}

interface OpenFile {
  entry: Entry;
  access: number;
  isAppending: boolean;
  position: number;
}

/** Node has the lower ones in use before a program starts. */
const FIRST_DESCRIPTOR = 17;
const MOST_OPEN_FILES = 1024;
/** Standard input is empty. */
const openFiles = new Map<number, OpenFile>([
  [0, { entry: new Entry('file'), access: READ, isAppending: false, position: 0 }],
]);

export function toOptions<T extends FileOptions>(given: T | string | null | undefined): T {
  const options = (
    typeof given === 'string' ? { encoding: given } : typeof given === 'function' ? {} : (given ?? {})
  ) as T;
  if (typeof options !== 'object') throw invalidType('options', 'one of type string or object', given);
  const { encoding } = options;
  if (encoding && !Buffer.isEncoding(encoding) && encoding !== 'buffer')
    throw invalidValue('encoding', encoding, 'is invalid encoding');
  return options;
}

function toBytes(name: string, data: unknown, encoding?: BufferEncoding | null): Buffer {
  if (typeof data === 'string') return Buffer.from(data, encoding ?? 'utf8');
  if (ArrayBuffer.isView(data)) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  throw invalidType(name, 'of type string or an instance of Buffer, TypedArray, or DataView', data);
}

function fileOf(fd: unknown, syscall: string, access = 0): OpenFile {
  if (typeof fd !== 'number') throw invalidType('fd', 'of type number', fd);
  const file = openFiles.get(fd);
  if (!file || (file.access & access) !== access) return new SystemCall(syscall).fail('EBADF');
  if (access === READ && file.entry.children) new SystemCall(syscall).fail('EISDIR');
  return file;
}

function open(given: unknown, flags: string | null = 'r', mode?: number): number {
  const path = toPath(given);
  const [, kind, isExclusive, isBoth] = /^([rwa])s?(x)?(\+)?$/.exec(flags ?? 'r') ?? [];
  if (!kind) throw invalidValue('flags', flags);
  const call = new SystemCall('open', path);
  if (openFiles.size + FIRST_DESCRIPTOR >= MOST_OPEN_FILES) call.fail('EMFILE');
  const place = new Place(path, call);
  const access = isBoth ? READ | WRITE : kind === 'r' ? READ : WRITE;
  if (place.entry && isExclusive) call.fail('EEXIST');
  if (place.entry?.children && access & WRITE) call.fail('EISDIR');
  place.entry?.require(access, call);
  const entry = kind === 'r' || place.entry ? place.existing : place.set(new Entry('file', mode));
  if (kind === 'w') resize(entry, 0);
  let fd = FIRST_DESCRIPTOR;
  while (openFiles.has(fd)) fd++;
  openFiles.set(fd, { entry, access, isAppending: kind === 'a', position: 0 });
  return fd;
}

function resize(entry: Entry, length: number): void {
  entry.data = Buffer.concat([entry.data], length);
  entry.modified = Date.now();
}

function close(fd: number): void {
  fileOf(fd, 'close');
  openFiles.delete(fd);
}

type Range = { offset?: number; length?: number; position?: number | null };

function read(
  fd: number,
  buffer: Uint8Array,
  ...rest: [Range?] | [number, number?, (number | null)?]
): number {
  const [first, count, from] = rest;
  const {
    offset = 0,
    length = buffer.length - offset,
    position,
  } = typeof first === 'object' ? first : { offset: first, length: count, position: from };
  const file = fileOf(fd, 'read', READ);
  const isAtCursor = typeof position !== 'number' || position < 0;
  const start = isAtCursor ? file.position : position;
  const bytes = file.entry.data.subarray(start, start + length);
  buffer.set(bytes, offset);
  if (isAtCursor) file.position += bytes.length;
  return bytes.length;
}

function write(fd: number, data: unknown, ...rest: unknown[]): number {
  const isText = typeof data === 'string';
  const whole = toBytes('buffer', data, isText ? (rest[1] as BufferEncoding) : null);
  const [offset = 0, length = whole.length - offset, position] = (
    isText ? [0, undefined, rest[0]] : rest
  ) as (number | undefined)[];
  const bytes = whole.subarray(offset, offset + length);
  if (fd === 1 || fd === 2) return (process[fd === 1 ? 'stdout' : 'stderr'].write(bytes), bytes.length);
  const file = fileOf(fd, 'write', WRITE);
  const start = file.isAppending ? file.entry.data.length : (position ?? file.position);
  resize(file.entry, Math.max(file.entry.data.length, start + bytes.length));
  file.entry.data.set(bytes, start);
  if (typeof position !== 'number') file.position = start + bytes.length;
  return bytes.length;
}

function withFile<T>(file: unknown, flag: string, mode: number | undefined, use: (fd: number) => T): T {
  if (typeof file === 'number') return use(file);
  const fd = open(file, flag, mode);
  try {
    return use(fd);
  } finally {
    close(fd);
  }
}

function readFile(file: unknown, given?: FileOptions | string): string | Buffer {
  const { encoding, flag = 'r' } = toOptions(given);
  return withFile(file, flag, undefined, (fd) => {
    const buffer = Buffer.alloc(fileOf(fd, 'read', READ).entry.data.length);
    const bytes = buffer.subarray(0, read(fd, buffer));
    return encoding ? bytes.toString(encoding) : bytes;
  });
}

const writer =
  (usualFlag: string) =>
  (file: unknown, data: unknown, given?: FileOptions | string): void => {
    const { encoding, flag = usualFlag, mode } = toOptions(given);
    const bytes = toBytes('data', data, encoding);
    withFile(file, flag, mode, (fd) => write(fd, bytes));
  };

const ftruncate = (fd: number, length = 0): void => resize(fileOf(fd, 'ftruncate', WRITE).entry, length);

export const fileCalls = {
  open,
  close,
  read,
  write,
  readFile,
  ftruncate,
  writeFile: writer('w'),
  appendFile: writer('a'),
  truncate: (path: unknown, length?: number): void =>
    withFile(path, 'r+', undefined, (fd) => ftruncate(fd, length)),
  fstat: (fd: number): Stats => new Stats(fileOf(fd, 'fstat').entry),
  fsync: (fd: number): void => void fileOf(fd, 'fsync'),
};
