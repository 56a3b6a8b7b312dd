import { createEngine } from '../engine/create-engine.ts';
import type { CodeKind, Engine, EngineHooks, GuestValue, HeapImage } from '../engine/types.ts';
import { SandboxInternalError } from '../errors.ts';
import { FILE_RUNTIME, INTERNAL_PREFIX } from '../failure-points.ts';
import { LIMITS } from '../limits.ts';

/** Guest code, bundled with `?guest`. */
export interface Extension {
  name: string;
  code: string;
}

/** Bytecode by the source that it was made from, kept from one command to the next. */
export interface BytecodeStore {
  get(key: string): Uint8Array | undefined;
  set(key: string, bytecode: Uint8Array): void;
}

/** Whoever is using the machine now. */
export interface MachineOwner {
  shouldInterrupt(): boolean;
  serve(name: string, args: unknown[]): unknown;
  resolve(importer: string, specifier: string): string;
  load(name: string): string;
  runMicrotasks(): void;
}

/** Guest bundles keep their own references to these, whatever a program later does to the globals. */
const CAPTURED =
  'Object,Function,Array,String,Number,Boolean,Symbol,BigInt,Math,JSON,Reflect,Proxy,Promise,RegExp,Map,Set,WeakMap,WeakSet,Error,TypeError,RangeError,SyntaxError,ReferenceError,AggregateError,ArrayBuffer,Uint8Array';

/** Compiling a module loads its imports, though its bytecode only names them. */
const WHILE_COMPILING: MachineOwner = {
  shouldInterrupt: () => false,
  serve: () => undefined,
  resolve: (_importer, specifier) => specifier,
  load: () => '',
  runMicrotasks: () => undefined,
};

const KEPT_MODULES = 64;

/** Some kinds of recursion take more of the host's stack than others. */
export const STACK_MARGIN = 0.8;

/** Chrome and Node throw a RangeError when their own stack runs out; Firefox throws an InternalError. */
export const isHostOverflow = (error: unknown): boolean =>
  error instanceof Error && /Maximum call stack|too much recursion|Not enough stack/.test(error.message);

/** The engine with the guest runtime inside, and the calls that cross between the two. */
export class Machine {
  owner: MachineOwner | undefined;
  /** How much of the engine's stack was in use when the host's own last ran out. */
  overflowedAt = 0;
  readonly #wasm: WebAssembly.Module;
  #engine!: Engine;
  /** The address of the guest's dispatch function, which is the same in every image. */
  dispatch = 0;
  store: BytecodeStore | undefined;
  readonly #modules = new Map<string, { file: string; bytecode: Uint8Array }>();

  private constructor(wasm: WebAssembly.Module) {
    this.#wasm = wasm;
  }

  static async boot(wasm: WebAssembly.Module, runtime: Extension): Promise<Machine> {
    const machine = new Machine(wasm);
    await machine.#startEngine('fresh');
    const { engine } = machine;
    const start = machine.#compile(runtime, '__bridge');
    const bridge = engine.createBridge();
    engine.call(start, bridge);
    machine.dispatch = engine.addressOf(engine.getProperty(bridge, 'dispatch'));
    machine.#bind(`const ${FILE_RUNTIME}Open`, machine.invoke('fileRuntimeFactory'));
    return machine;
  }

  /** For images that another machine saved. One must be loaded next. */
  static async resume(wasm: WebAssembly.Module, dispatch: number): Promise<Machine> {
    const machine = new Machine(wasm);
    machine.dispatch = dispatch;
    await machine.#startEngine('for-images');
    return machine;
  }

  get engine(): Engine {
    return this.#engine;
  }

  /**
   * How much stack the engine may use and still notice an overflow before the host does, which no program could
   * catch. A browser's worker has far less than Node's. An image must be loaded afterwards.
   */
  measureStack(): number {
    try {
      this.invoke('exhaustStack');
      return LIMITS.stackBytes;
    } catch (error) {
      if (!isHostOverflow(error)) throw error;
      return Math.floor(this.#engine.stackInUse * STACK_MARGIN);
    }
  }

  /** Runs an extension, and returns the names of the modules that it defined. */
  install(extension: Extension): string[] {
    this.#engine.call(this.#compile(extension, '__kernel'), this.invoke('kernel'));
    const definitions = this.call('takeDefinitions') as { name: string; exports?: string[] }[];
    for (const { name, exports } of definitions) {
      const value = this.invoke('definition', this.#engine.toGuest(name));
      // Through aliases, since an export may be named by a reserved word, such as `default`.
      const aliases = exports?.map((each, index) => `_${index} as ${each}`);
      const pattern = exports?.map((each, index) => `${each}:_${index}`);
      if (exports) this.#bind(`export{${aliases}};const{${pattern}}`, value, name);
      else this.#bind(`const ${name}`, value);
    }
    return definitions.filter(({ exports }) => exports).map(({ name }) => name);
  }

  /** Nothing, if the engine finds a syntax error. An image must be loaded afterwards. */
  compileModule(code: string, file: string): Uint8Array | undefined {
    const known = this.#modules.get(code);
    if (known?.file === file) return known.bytecode;
    this.owner = WHILE_COMPILING;
    try {
      const bytecode = this.#bytecode(code, file, 'module');
      if (this.#modules.size >= KEPT_MODULES) this.#modules.clear();
      this.#modules.set(code, { file, bytecode });
      return bytecode;
    } catch (error) {
      if (error instanceof Error && error.message.includes('SyntaxError')) return undefined;
      throw error;
    }
  }

  /** For a module that has run. If it threw, there are none. */
  keysOfDefaultExport(module: string): string[] {
    const engine = this.#engine;
    const code = `import all from${JSON.stringify(module)};globalThis.handedOver=Object.keys(all??{});`;
    this.invoke('packageStarted', engine.evaluate(code, `${module}/keys`, 'module').value);
    const take = 'try{globalThis.handedOver??[]}finally{delete globalThis.handedOver}';
    return engine.fromGuest(engine.evaluate(take, `${INTERNAL_PREFIX}binding`, 'script').value) as string[];
  }

  async load(image: HeapImage): Promise<void> {
    if (!this.#engine.canLoad(image)) await this.#startEngine('for-images');
    this.#engine.load(image);
  }

  /** Calls a function that guest code exposed, with plain data in and out. */
  call(name: string, ...args: unknown[]): unknown {
    const engine = this.#engine;
    const values = args.map((arg) => engine.toGuest(arg));
    const result = this.invoke(name, ...values);
    const data = engine.fromGuest(result);
    for (const value of [result, ...values]) engine.release(value);
    return data;
  }

  invoke(name: string, ...args: GuestValue[]): GuestValue {
    const engine = this.#engine;
    const key = engine.toGuest(name);
    const result = engine.call(engine.valueAt(this.dispatch), key, ...args);
    engine.release(key);
    return result;
  }

  /** A guest error to throw from a callback. A host error would carry the host's stack and paths with it. */
  guestError(type: 'TypeError' | 'SyntaxError', message: string): Error {
    const engine = this.#engine;
    return engine.throwable(this.invoke('makeError', engine.toGuest(type), engine.toGuest(message)));
  }

  /** Gives a value to a declaration in the global scope, or in a new module. */
  #bind(declaration: string, value: GuestValue, module?: string): void {
    this.#engine.setGlobal('handedOver', value);
    const code = `${declaration}=globalThis.handedOver;delete globalThis.handedOver;`;
    this.#engine.run(code, module ?? `${INTERNAL_PREFIX}binding`, module ? 'module' : 'script');
    while (this.#engine.runNextMicrotask());
  }

  #compile({ name, code }: Extension, parameter: string): GuestValue {
    const wrapped = `(function(${parameter}){"use strict";const{${CAPTURED}}=globalThis;${code}\n})`;
    return this.#engine.evaluateCompiled(this.#bytecode(wrapped, INTERNAL_PREFIX + name, 'script'));
  }

  #bytecode(code: string, file: string, kind: CodeKind): Uint8Array {
    const key = `${file}\n${code}`;
    const stored = this.store?.get(key);
    const bytecode = stored ?? this.#engine.compile(code, file, kind);
    if (!stored) this.store?.set(key, bytecode);
    return bytecode;
  }

  #requireOwner(): MachineOwner {
    if (!this.owner) throw new SandboxInternalError('Guest code called the host while no run was open.');
    return this.owner;
  }

  async #startEngine(purpose: 'fresh' | 'for-images'): Promise<void> {
    const hooks: EngineHooks = {
      now: () => (this.owner ? (this.call('readDate') as number) : 0),
      shouldInterrupt: () => this.owner?.shouldInterrupt() ?? false,
      onRejection: (promise, reason, isHandled) =>
        this.#engine.release(this.invoke(isHandled ? 'promiseHandled' : 'promiseRejected', promise, reason)),
      resolveModule: (importer, specifier) => this.#requireOwner().resolve(importer, specifier),
      loadModule: (name) => this.#requireOwner().load(name),
      callHost: (name, args) => this.#requireOwner().serve(name, args),
      runMicrotasks: () => this.#requireOwner().runMicrotasks(),
    };
    // An owner that has met a limit would interrupt the new engine as it starts.
    const { owner } = this;
    this.owner = undefined;
    this.#engine = await createEngine(this.#wasm, hooks, purpose);
    this.owner = owner;
  }
}
