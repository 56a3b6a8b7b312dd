import { ImportError } from '../errors.ts';
import { INTERNAL_PREFIX, FILE_RUNTIME, FILE_RUNTIME_MODULE } from '../failure-points.ts';
import type { SourceKind } from '../transform/parse.ts';
import { PreparedFile, type SourcePass } from '../transform/prepared-file.ts';
import type { Files } from '../types.ts';

export interface ProgramOptions {
  files: Files;
  packages?: Files;
  /** A further pass for some files. */
  passFor?(file: string): SourcePass | undefined;
  /** Returns why `importer` may not import `target`. Code made by `eval` imports as `<input>`. */
  refuseImport?(importer: string, target: string): string | undefined;
}

const CACHED_FILES = 24;
const cache = new Map<string, PreparedFile>();

/** Test files come back unchanged with every Submit. */
function prepareCached(file: string, source: string, kind: SourceKind): PreparedFile {
  const key = `${kind} ${file}\n${source}`;
  const prepared = cache.get(key) ?? new PreparedFile(file, source, kind);
  cache.delete(key);
  cache.set(key, prepared);
  if (cache.size > CACHED_FILES) cache.delete(cache.keys().next().value as string);
  return prepared;
}

function joinPath(importer: string, specifier: string): string {
  const parts = specifier.startsWith('/') ? [] : importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return importer.startsWith('/') ? `/${parts.join('/')}`.replace('//', '/') : parts.join('/');
}

/** The files of one run: finds them for imports, and prepares each once. */
export class Program {
  readonly prepared = new Map<string, PreparedFile>();
  readonly #options: ProgramOptions;
  readonly #builtInModules: ReadonlySet<string>;

  constructor(options: ProgramOptions, builtInModules: ReadonlySet<string>) {
    this.#options = options;
    this.#builtInModules = builtInModules;
  }

  has(file: string): boolean {
    return Object.hasOwn(this.#options.files, file);
  }

  /** Throws `SourceSyntaxError` or `LimitError`. */
  prepare(file: string, kind: SourceKind): PreparedFile {
    let prepared = this.prepared.get(file);
    if (!prepared) {
      if (!this.has(file)) throw new ImportError(`There is no file named ${file}.`);
      const source = this.#options.files[file] as string;
      const pass = this.#options.passFor?.(file);
      prepared = pass ? new PreparedFile(file, source, kind, pass) : prepareCached(file, source, kind);
      this.prepared.set(file, prepared);
    }
    return prepared;
  }

  /** Prepares a file and all that it imports statically, so that a fault in any is found before one runs. */
  prepareGraph(file: string, kind: SourceKind, seen = new Set<string>()): PreparedFile {
    const prepared = this.prepare(file, kind);
    seen.add(file);
    for (const { specifier } of prepared.table.imports) {
      const target = this.resolve(file, specifier);
      if (this.has(target) && !seen.has(target)) this.prepareGraph(target, 'module', seen);
    }
    return prepared;
  }

  /** Throws `ImportError`. */
  resolve(importer: string, specifier: string): string {
    if (specifier === FILE_RUNTIME_MODULE + importer) return specifier;
    if (importer.startsWith(INTERNAL_PREFIX) && this.has(specifier)) return specifier;
    const isRelative = /^\.{0,2}\//.test(specifier);
    const path = isRelative ? joinPath(importer, specifier) : specifier;
    const target = isRelative
      ? [path, `${path}.js`, `${path}.mjs`, `${path}/index.js`].find((name) => this.has(name))
      : path;
    const refusal = this.#options.refuseImport?.(importer, target ?? path);
    if (refusal) throw new ImportError(refusal);
    if (target === undefined)
      throw new ImportError(
        `Failed to fetch module "${specifier}", imported by ${importer}: there is no such file.`,
      );
    if (
      !isRelative &&
      !this.#builtInModules.has(target) &&
      !Object.hasOwn(this.#options.packages ?? {}, target)
    ) {
      throw new ImportError(
        `Failed to resolve module specifier "${specifier}". Relative references must start with either "/", "./", or "../".`,
      );
    }
    return target;
  }

  /** The code of a module that `resolve` named. */
  load(name: string): string {
    if (name.startsWith(FILE_RUNTIME_MODULE))
      return `export ${this.runtimeDeclaration(name.slice(FILE_RUNTIME_MODULE.length))}`;
    return this.has(name) ? this.prepare(name, 'module').code : (this.#options.packages?.[name] as string);
  }

  runtimeDeclaration(file: string): string {
    return `const ${FILE_RUNTIME}=${FILE_RUNTIME}Open(${JSON.stringify(file)},${this.prepared.get(file)?.table.slotCount});`;
  }
}
