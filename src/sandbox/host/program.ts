import { ImportError } from '../errors.ts';
import { INTERNAL_PREFIX, FILE_RUNTIME, FILE_RUNTIME_MODULE } from '../failure-points.ts';
import { candidatesFor, joinPath, needsCompiler } from '../languages/file-names.ts';
import type { Compiler } from '../languages/types.ts';
import { SHARED_PREFIX } from '../package-format.ts';
import type { SourceKind } from '../transform/parse.ts';
import { PreparedFile, type SourcePass } from '../transform/prepared-file.ts';
import type { Files } from '../types.ts';
import { PACKAGE_PREFIX } from './package-loader.ts';

export interface ProgramOptions {
  files: Files;
  packages?: Files;
  /** Needed if any file has types or JSX. */
  compiler?: Compiler;
  /** A further pass for some files. */
  passFor?(file: string): SourcePass | undefined;
  /** Returns why `importer` may not import `target`. Code made by `eval` imports as `<input>`. */
  refuseImport?(importer: string, target: string): string | undefined;
}

const CACHED_FILES = 24;
const cache = new Map<string, PreparedFile>();

/** Test files come back unchanged with every Submit. */
function prepareCached(file: string, source: string, kind: SourceKind, compiler?: Compiler): PreparedFile {
  const key = `${kind} ${file}\n${source}`;
  const prepared = cache.get(key) ?? new PreparedFile(file, source, kind, { compiler });
  cache.delete(key);
  cache.set(key, prepared);
  if (cache.size > CACHED_FILES) cache.delete(cache.keys().next().value as string);
  return prepared;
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
      const compiler = needsCompiler(file) ? this.#options.compiler : undefined;
      prepared = pass
        ? new PreparedFile(file, source, kind, { pass, compiler })
        : prepareCached(file, source, kind, compiler);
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
    const isFromPackage = this.#isPackage(importer);
    const isForPackages = specifier.startsWith(SHARED_PREFIX) || specifier.startsWith(PACKAGE_PREFIX);
    if (isFromPackage && isForPackages) return specifier;
    const isRelative = /^\.{0,2}\//.test(specifier);
    const path = isRelative ? joinPath(importer, specifier) : specifier;
    const target = isRelative ? candidatesFor(path).find((name) => this.has(name)) : path;
    // Whoever may import a package may have all that the package imports, apart from the program's files.
    const isTrusted = isFromPackage && (this.#builtInModules.has(path) || this.#isPackage(path));
    const refusal = isTrusted ? undefined : this.#options.refuseImport?.(importer, target ?? path);
    if (refusal) throw new ImportError(refusal);
    if (target === undefined)
      throw new ImportError(
        `Failed to fetch module "${specifier}", imported by ${importer}: there is no such file.`,
      );
    if (
      !isRelative &&
      !this.#builtInModules.has(target) &&
      (isForPackages || !Object.hasOwn(this.#options.packages ?? {}, target))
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

  namesImportedFrom(packageName: string): string[] {
    return [...this.prepared.values()]
      .flatMap(({ table }) => table.imports.filter(({ specifier }) => specifier === packageName))
      .flatMap(({ names }) => names.map(({ name }) => name));
  }

  #isPackage(module: string): boolean {
    return (
      !this.has(module) &&
      (module.startsWith(PACKAGE_PREFIX) || Object.hasOwn(this.#options.packages ?? {}, module))
    );
  }

  runtimeDeclaration(file: string): string {
    return `const ${FILE_RUNTIME}=${FILE_RUNTIME}Open(${JSON.stringify(file)},${this.prepared.get(file)?.table.slotCount});`;
  }
}
