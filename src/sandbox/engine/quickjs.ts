import { CompileFlags, EvalFlags, JSException, JSValueHandle, type QuickJS } from 'quickjs-wasi';
import { LIMITS } from '../limits.ts';
import { Heap, type RawExports } from './heap.ts';
import type { CodeKind, Engine, EngineHooks, GuestFailure, GuestValue, HeapImage } from './types.ts';

export const asValue = (handle: JSValueHandle): GuestValue => handle as unknown as GuestValue;
const asHandle = (value: GuestValue): JSValueHandle => value as unknown as JSValueHandle;

const FLAGS = { script: EvalFlags.TYPE_GLOBAL, module: EvalFlags.TYPE_MODULE };

type Native = (...args: JSValueHandle[]) => JSValueHandle;

/** QuickJS-ng, through `quickjs-wasi`. */
export class QuickJsEngine implements Engine {
  readonly #vm: QuickJS;
  readonly #raw: RawExports;
  readonly #heap: Heap;
  readonly #natives: Record<string, Native>;

  constructor(vm: QuickJS, hooks: EngineHooks) {
    this.#vm = vm;
    this.#raw = vm._getExports();
    this.#heap = new Heap(this.#raw);
    this.#natives = this.#createNatives(hooks);
    // The library caches these on first use; they must be in every image, at the same addresses.
    void [vm.global, vm.undefined, vm.null, vm.true, vm.false];
  }

  /** For an instance that will load images in which the bridge already exists. */
  adoptBridge(): void {
    for (const [name, native] of Object.entries(this.#natives)) this.#vm.registerHostCallback(name, native);
  }

  growAhead(): void {
    this.#heap.growAhead(this.#vm.getAllocatedSize());
  }

  save(spare?: HeapImage): HeapImage {
    return this.#heap.save(spare);
  }

  canLoad(image: HeapImage): boolean {
    return this.#heap.canLoad(image);
  }

  load(image: HeapImage): void {
    this.#heap.load(image);
  }

  get stackInUse(): number {
    return this.#heap.stackInUse;
  }

  limitStack(bytes: number): void {
    this.#raw.qjs_set_max_stack_size(bytes);
  }

  postponeCollection(bytes: number): void {
    this.#vm.gcThreshold = this.#vm.getAllocatedSize() + bytes;
  }

  /**
   * Compiling leaves the heap full of gaps and source text, and the heap is copied for every test. So only the
   * bytecode is kept, and loaded into the heap as it was before.
   */
  compile(code: string, file: string, kind: CodeKind): Uint8Array {
    const before = this.save();
    try {
      return this.#vm.compile(code, file, FLAGS[kind], kind === 'script' ? CompileFlags.STRIP_SOURCE : 0);
    } finally {
      this.load(before);
    }
  }

  evaluateCompiled(bytecode: Uint8Array): GuestValue {
    return asValue(this.#vm.evalBytecode(bytecode));
  }

  run(code: string, file: string, kind: CodeKind): void {
    this.#vm.evalCode(code, file, FLAGS[kind]);
  }

  /** Not through `evalCode`, which would run the getters of what was thrown. */
  evaluate(code: string, file: string, kind: CodeKind): { value: GuestValue; threw: boolean } {
    const source = this.#vm._writeString(code);
    const name = this.#vm._writeString(file);
    const result = this.#raw.qjs_eval(source.ptr, source.len, name.ptr, FLAGS[kind]);
    this.#raw.wasm_free(source.ptr);
    this.#raw.wasm_free(name.ptr);
    if (!this.#raw.qjs_is_exception(result)) return { value: this.valueAt(result), threw: false };
    const thrown = this.#vm.getException();
    if (this.#raw.qjs_is_uncatchable_error(thrown.ptr)) throw new JSException(thrown);
    return { value: asValue(thrown), threw: true };
  }

  runNextMicrotask(): boolean {
    if (!this.#raw.qjs_is_job_pending()) return false;
    if (this.#raw.qjs_execute_pending_job() < 0) throw new JSException(this.#vm.getException());
    return true;
  }

  createBridge(): GuestValue {
    const bridge = this.#vm.newObject();
    for (const [name, native] of Object.entries(this.#natives))
      bridge.setProp(name, this.#vm.newFunction(name, native));
    return asValue(bridge);
  }

  call(fn: GuestValue, ...args: GuestValue[]): GuestValue {
    return asValue(this.#vm.callFunction(asHandle(fn), this.#vm.undefined, ...args.map(asHandle)));
  }

  getProperty(object: GuestValue, name: string): GuestValue {
    return asValue(asHandle(object).getProp(name));
  }

  setGlobal(name: string, value: GuestValue): void {
    this.#vm.global.setProp(name, asHandle(value));
  }

  toGuest(data: unknown): GuestValue {
    return asValue(this.#vm.hostToHandle(data));
  }

  fromGuest(value: GuestValue): unknown {
    const data = this.#vm.dump(asHandle(value));
    // The library probes each object for being a typed array, and leaves the error pending for `import()` to find.
    if (typeof data === 'object' && data !== null) this.#vm.getException().dispose();
    return data;
  }

  release(value: GuestValue): void {
    asHandle(value).dispose();
  }

  addressOf(value: GuestValue): number {
    return asHandle(value).ptr;
  }

  valueAt(address: number): GuestValue {
    return asValue(new JSValueHandle(this.#vm, address));
  }

  throwable(value: GuestValue): Error {
    return new JSException(asHandle(value));
  }

  guestFailureIn(error: unknown): GuestFailure | undefined {
    if (!(error instanceof JSException)) return undefined;
    const { message, stack, handle } = error;
    const isFull = this.#vm.getAllocatedSize() > LIMITS.memoryBytes * 0.9;
    const isUncatchable = this.#raw.qjs_is_uncatchable_error(handle.ptr) !== 0;
    return {
      message,
      stack,
      isFatal: isFull || isUncatchable || message === 'out of memory' || handle.isNull,
    };
  }

  #createNatives(hooks: EngineHooks): Record<string, Native> {
    const vm = this.#vm;
    let previous: JSValueHandle | undefined;
    let generation = -1;
    // The engine copies a returned handle, so ours can be freed at the next call. An image forgets it instead.
    const returning = (handle: JSValueHandle): JSValueHandle => {
      if (this.#heap.generation === generation) previous?.dispose();
      generation = this.#heap.generation;
      return (previous = handle);
    };
    return {
      callHost: (...args) => {
        const [name, ...values] = args.map((arg) => this.fromGuest(asValue(arg)));
        return returning(vm.hostToHandle(hooks.callHost(name as string, values)));
      },
      classOf: (value) => returning(vm.newString(value.isProxy ? 'Proxy' : (value.className ?? ''))),
      proxyTarget: (proxy) => returning(proxy.getProxyTarget()),
      promiseState: (promise) => returning(vm.newNumber(promise.promiseState)),
      promiseResult: (promise) => returning(new JSValueHandle(vm, this.#raw.qjs_promise_result(promise.ptr))),
      runMicrotasks: () => {
        hooks.runMicrotasks();
        return vm.undefined;
      },
    };
  }
}
