/** `node:path` for POSIX. The package predates Node's error codes, and reads the global `process`. */
import base from 'path-browserify';
import { requireString } from './errors.ts';
import { process } from './process/process.ts';

/** `names` are those of the arguments, as Node's messages give them. */
function checked<T>(
  fn: (...paths: string[]) => T,
  names: (index: number) => string,
  required = 0,
): (...paths: unknown[]) => T {
  return (...paths) => {
    for (let index = 0; index < (required || paths.length); index++)
      requireString(names(index), paths[index]);
    return fn(...(paths as string[]));
  };
}

const ofOnePath = <T>(fn: (...paths: string[]) => T): ((...paths: unknown[]) => T) =>
  checked(fn, () => 'path', 1);
const resolve = (...paths: string[]): string => base.resolve(process.cwd(), ...paths);

export const path = {
  sep: '/',
  delimiter: ':',
  format: base.format,
  join: checked(base.join, () => 'path'),
  resolve: checked(resolve, (index) => `paths[${index}]`),
  relative: checked(
    (...paths) => base.relative(...(paths.map((each) => resolve(each)) as [string, string])),
    (index) => (index ? 'to' : 'from'),
    2,
  ),
  normalize: ofOnePath(base.normalize),
  isAbsolute: ofOnePath(base.isAbsolute),
  dirname: ofOnePath(base.dirname),
  basename: ofOnePath(base.basename),
  extname: ofOnePath(base.extname),
  parse: ofOnePath(base.parse),
};

Object.assign(path, { posix: path });
