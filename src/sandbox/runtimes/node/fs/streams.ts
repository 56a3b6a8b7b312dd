/** `fs.createReadStream` and `fs.createWriteStream`. */
import { Buffer } from '../buffer.ts';
import { afterSystemCalls } from '../loop.ts';
import { Readable, Writable } from '../stream/stream.ts';
import { toPath } from './disk.ts';
import { fileCalls, toOptions, type FileOptions } from './files.ts';

export interface StreamOptions extends FileOptions {
  fd?: number;
  flags?: string;
  start?: number;
  end?: number;
}

type Done = (error?: Error | null) => void;
type FileStream = (ReadStream | WriteStream) & { fd: number | null };

/** Does `work` a turn later, and tells `done` how it went. */
function later(work: () => void, done: Done): void {
  afterSystemCalls(1, () => {
    try {
      work();
    } catch (error) {
      return done(error as Error);
    }
    done();
  });
}

function openStream(stream: FileStream, flags: string, mode: number | undefined, done: Done): void {
  if (stream.fd !== null) return done();
  later(
    () => (stream.fd = fileCalls.open(stream.path, flags, mode)),
    (error) => {
      done(error);
      if (error) return;
      stream.emit('open', stream.fd);
      stream.emit('ready');
    },
  );
}

function closeStream(stream: FileStream, error: Error | null, done: Done): void {
  const { fd } = stream;
  if (fd === null) return done(error);
  stream.fd = null;
  later(
    () => fileCalls.close(fd),
    (failure) => done(failure ?? error),
  );
}

export class ReadStream extends Readable {
  path: string | undefined;
  fd: number | null;
  bytesRead = 0;
  readonly #options: StreamOptions;

  constructor(path: unknown, given?: StreamOptions | string) {
    const options = toOptions(given);
    const checked = options.fd === undefined ? toPath(path) : undefined;
    super(options as object);
    [this.path, this.fd, this.#options] = [checked, options.fd ?? null, options];
  }

  override _construct(done: Done): void {
    openStream(this, this.#options.flags ?? 'r', undefined, done);
  }

  override _read(size: number): void {
    const { start = 0, end = Infinity } = this.#options;
    const position = start + this.bytesRead;
    const buffer = Buffer.alloc(Math.max(0, Math.min(size, end - position + 1)));
    let count = 0;
    later(
      () => (count = this.fd === null ? 0 : fileCalls.read(this.fd, buffer, { position })),
      (error) => {
        this.bytesRead += count;
        if (error) this.destroy(error);
        else this.push(count > 0 ? buffer.subarray(0, count) : null);
      },
    );
  }

  override _destroy(error: Error | null, done: Done): void {
    closeStream(this, error, done);
  }

  close(callback?: () => void): void {
    if (callback) this.once('close', callback);
    this.destroy();
  }
}

export class WriteStream extends Writable {
  path: string | undefined;
  fd: number | null;
  bytesWritten = 0;
  readonly #options: StreamOptions;

  constructor(path: unknown, given?: StreamOptions | string) {
    const options = toOptions(given);
    const checked = options.fd === undefined ? toPath(path) : undefined;
    super({ ...options, defaultEncoding: options.encoding ?? 'utf8' });
    [this.path, this.fd, this.#options] = [checked, options.fd ?? null, options];
  }

  override _construct(done: Done): void {
    openStream(this, this.#options.flags ?? 'w', this.#options.mode, done);
  }

  override _write(chunk: Buffer, _encoding: string, done: Done): void {
    const { fd } = this;
    later(() => (this.bytesWritten += fileCalls.write(fd as number, chunk)), done);
  }

  override _destroy(error: Error | null, done: Done): void {
    closeStream(this, error, done);
  }

  close(callback?: () => void): void {
    if (callback) this.once('close', callback);
    this.end();
  }
}
