import type { HeapImage } from '../engine/types.ts';
import runtime from '../guest/main.ts?guest';
import { needsCompiler } from '../languages/file-names.ts';
import type { Compiler, TypeChecker } from '../languages/types.ts';
import { LIMITS } from '../limits.ts';
import { runtimesFor } from '../runtimes/choose.ts';
import type { Files, NetworkScript, RuntimeBundle } from '../types.ts';
import { Machine, STACK_MARGIN, type BytecodeStore, type Extension } from './machine.ts';
import { compilePackages, type CompiledPackages } from './package-loader.ts';
import { Realm, type RealmOptions } from './realm.ts';

export interface OpenOptions extends RealmOptions {
  /** Guest bundles to install first, in order. The result is kept, so each list is installed only once. */
  extensions?: Extension[];
  network?: NetworkScript;
  live?: boolean;
  /** Allow only as much recursion as every host can, so that a verdict does not depend on the host. */
  isPortable?: boolean;
}

export interface Template {
  image: HeapImage;
  modules: ReadonlySet<string>;
}

/** The heaps of a started sandbox, from which another can start without running any guest code. */
export interface SavedHeaps {
  dispatch: number;
  /** By the names of their extensions. */
  templates: Map<string, Template>;
}

/** Heaps with a runtime installed, kept from one command to the next. */
export interface TemplateStore {
  get(key: string): Template | undefined;
  set(key: string, template: Template): void;
}

export interface EngineFiles {
  wasm: WebAssembly.Module;
  heaps?: SavedHeaps;
  /** The guest bundle of a runtime. It is asked for only when a program needs it. */
  loadRuntime(runtime: RuntimeBundle): Promise<string>;
  /** Likewise for TypeScript and JSX. */
  loadCompiler(): Promise<Compiler>;
  loadTypeChecker(): Promise<TypeChecker>;
  bytecodeStore?: BytecodeStore;
  templateStore?: TemplateStore;
}

const UNCOLLECTED_BYTES = 2 << 20;

const keyOf = (extensions: Extension[]): string => extensions.map(({ name }) => name).join();

/** Hands out fresh realms, one at a time, by copying a saved heap back into the one engine. */
export class Sandbox {
  readonly #machine: Machine;
  readonly #onBudget: () => void;
  readonly #templates: Map<string, Template>;
  readonly #templateStore: TemplateStore | undefined;
  readonly #loadRuntime: EngineFiles['loadRuntime'];
  readonly #loadCompiler: EngineFiles['loadCompiler'];
  readonly #loadTypeChecker: EngineFiles['loadTypeChecker'];
  #typeChecker: TypeChecker | undefined;
  readonly #runtimes = new Map<RuntimeBundle, Extension>();
  #stackBytes: number;

  private constructor(
    machine: Machine,
    templates: Map<string, Template>,
    files: EngineFiles,
    onBudget: () => void,
  ) {
    this.#loadRuntime = files.loadRuntime;
    this.#loadCompiler = files.loadCompiler;
    this.#loadTypeChecker = files.loadTypeChecker;
    this.#machine = machine;
    machine.store = files.bytecodeStore;
    this.#onBudget = onBudget;
    this.#templates = templates;
    this.#templateStore = files.templateStore;
    this.#stackBytes = machine.measureStack();
  }

  /** `onBudget` is called as each allowance of processor time begins, for a watchdog. */
  static async create(files: EngineFiles, onBudget: () => void): Promise<Sandbox> {
    const { wasm, heaps } = files;
    if (heaps) {
      const machine = await Machine.resume(wasm, heaps.dispatch);
      await machine.load((heaps.templates.get('') as Template).image);
      return new Sandbox(machine, heaps.templates, files, onBudget);
    }
    const machine = await Machine.boot(wasm, { name: 'runtime', code: runtime });
    return new Sandbox(
      machine,
      new Map([['', { image: machine.engine.save(), modules: new Set() }]]),
      files,
      onBudget,
    );
  }

  get heaps(): SavedHeaps {
    return { dispatch: this.#machine.dispatch, templates: this.#templates };
  }

  async open(options: OpenOptions): Promise<Realm> {
    const runtimes = runtimesFor(options);
    const extensions = await Promise.all(runtimes.map((name) => this.#runtime(name)));
    const all = [...extensions, ...(options.extensions ?? [])];
    const template = await (extensions.length > 0 ? this.#storedTemplate(all) : this.#template(all));
    const compiler = await this.compilerFor(Object.keys(options.files));
    const compiledPackages = await this.#compile(options.packages);
    const realm = await this.#realmFrom(template, { ...options, compiler, compiledPackages });
    const stackBytes = Math.min(this.#stackBytes, options.isPortable ? LIMITS.portableStackBytes : Infinity);
    this.#machine.engine.limitStack(stackBytes);
    // Otherwise a run would begin by searching the whole runtime for garbage.
    this.#machine.engine.postponeCollection(UNCOLLECTED_BYTES);
    if (options.live) realm.call('goLive', Date.now(), Math.random());
    if (options.network) realm.call('scriptNetwork', options.network);
    for (const name of runtimes)
      realm.call(`start-${name}`, {
        runtime: options.runtime,
        html: options.html,
        imitates: options.imitates,
      });
    return realm;
  }

  async typeChecker(): Promise<TypeChecker> {
    return (this.#typeChecker ??= await this.#loadTypeChecker());
  }

  async compilerFor(files: string[]): Promise<Compiler | undefined> {
    return files.some(needsCompiler) ? this.#loadCompiler() : undefined;
  }

  /**
   * The engine's frames grow when the host optimises it, and runaway recursion can then overflow the host first.
   * If that happens during `work`, it is done again with less stack, so that the program gets its RangeError.
   */
  async withFittingStack<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      this.#machine.overflowedAt = 0;
      const result = await work();
      const fitting = Math.floor(this.#machine.overflowedAt * STACK_MARGIN);
      if (fitting < LIMITS.leastStackBytes || fitting >= this.#stackBytes) return result;
      this.#stackBytes = fitting;
    }
  }

  async #compile(packages: Files = {}): Promise<CompiledPackages | undefined> {
    if (Object.keys(packages).length === 0) return undefined;
    // The last run may have left the engine out of memory.
    await this.#machine.load((await this.#template([])).image);
    this.#machine.engine.limitStack(this.#stackBytes);
    return compilePackages(this.#machine, packages);
  }

  async #runtime(name: RuntimeBundle): Promise<Extension> {
    const extension = this.#runtimes.get(name) ?? { name, code: await this.#loadRuntime(name) };
    this.#runtimes.set(name, extension);
    return extension;
  }

  async #realmFrom({ image, modules }: Template, options: RealmOptions): Promise<Realm> {
    await this.#machine.load(image);
    return (this.#machine.owner = new Realm(this.#machine, options, modules, this.#onBudget));
  }

  async #storedTemplate(extensions: Extension[]): Promise<Template> {
    const store = this.#templateStore;
    if (!store || this.#templates.has(keyOf(extensions))) return this.#template(extensions);
    const contents = [this.#machine.dispatch, runtime, ...extensions.map(({ code }) => code)].join('\n');
    const stored = store.get(contents);
    if (stored) this.#templates.set(keyOf(extensions), stored);
    else store.set(contents, await this.#template(extensions));
    return this.#template(extensions);
  }

  async #template(extensions: Extension[]): Promise<Template> {
    const key = keyOf(extensions);
    let template = this.#templates.get(key);
    if (!template) {
      const base = await this.#template(extensions.slice(0, -1));
      const realm = await this.#realmFrom(base, { files: {} });
      const modules = this.#machine.install(extensions.at(-1) as Extension);
      template = { image: realm.snapshot(), modules: new Set([...base.modules, ...modules]) };
      this.#templates.set(key, template);
    }
    return template;
  }
}
