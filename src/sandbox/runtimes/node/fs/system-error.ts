export const SYSTEM_ERRORS = {
  EPERM: [-1, 'operation not permitted'],
  ENOENT: [-2, 'no such file or directory'],
  EBADF: [-9, 'bad file descriptor'],
  EACCES: [-13, 'permission denied'],
  EEXIST: [-17, 'file already exists'],
  ENOTDIR: [-20, 'not a directory'],
  EISDIR: [-21, 'illegal operation on a directory'],
  EINVAL: [-22, 'invalid argument'],
  EMFILE: [-24, 'too many open files'],
  ENOSPC: [-28, 'no space left on device'],
  EPIPE: [-32, 'broken pipe'],
  ENOTEMPTY: [-39, 'directory not empty'],
  EADDRINUSE: [-98, 'address already in use'],
  ECONNRESET: [-104, 'connection reset by peer'],
  ETIMEDOUT: [-110, 'connection timed out'],
  ECONNREFUSED: [-111, 'connection refused'],
} as const;

export type SystemCode = keyof typeof SYSTEM_ERRORS;

/** A system call and the paths that it was given, which is all that its errors need. */
export class SystemCall {
  readonly #fields: { syscall: string; path?: string; dest?: string };

  constructor(syscall: string, path?: string, dest?: string) {
    this.#fields = { syscall, ...(path !== undefined && { path }), ...(dest !== undefined && { dest }) };
  }

  fail(code: SystemCode): never {
    const { syscall, path, dest } = this.#fields;
    const [errno, text] = SYSTEM_ERRORS[code];
    const paths = (path === undefined ? '' : ` '${path}'`) + (dest === undefined ? '' : ` -> '${dest}'`);
    throw Object.assign(new Error(`${code}: ${text}, ${syscall}${paths}`), { errno, code }, this.#fields);
  }
}

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'errno' in error;
