/** All that the rest of the sandbox may ask of a JavaScript engine. */

declare const guestValue: unique symbol;

/** A value inside the engine. Loading an image makes it invalid, unless the value was in that image. */
export interface GuestValue {
  readonly [guestValue]: true;
}

export interface HeapImage {
  bytes: Uint8Array;
  /** The allocator's last bytes, which mark the end of its memory. */
  footer: Uint8Array;
  memorySize: number;
}

export type CodeKind = 'script' | 'module';

/** What the engine calls back into. */
export interface EngineHooks {
  /** Milliseconds since 1970, for `Date`. */
  now(): number;
  shouldInterrupt(): boolean;
  /** A promise was rejected with no handler, or such a promise has now been given one. */
  onRejection(promise: GuestValue, reason: GuestValue, isHandled: boolean): void;
  resolveModule(importer: string, specifier: string): string;
  loadModule(name: string): string;
  /** The two calls of the guest's `Bridge` that the engine cannot answer by itself. */
  callHost(name: string, args: unknown[]): unknown;
  runMicrotasks(): void;
}

/** What guest code threw, when it reaches the host. */
export interface GuestFailure {
  message: string;
  stack: string | undefined;
  /** It ran out of memory or was interrupted, which no `catch` can stop. */
  isFatal: boolean;
}

/** One instance of the engine, whose whole state can be saved and put back by copying its heap. */
export interface Engine {
  /** An image that is no longer needed can lend its buffer: allocating megabytes costs more than copying them. */
  save(spare?: HeapImage): HeapImage;
  canLoad(image: HeapImage): boolean;
  load(image: HeapImage): void;

  /** Bytes. After an overflow of the host's own stack, it shows how far a run can go. */
  readonly stackInUse: number;
  limitStack(bytes: number): void;
  /** No garbage is collected until this much more has been allocated. */
  postponeCollection(bytes: number): void;

  /** Bytecode for any engine of this build, leaving the heap as it was. A script's source text is not kept. */
  compile(code: string, file: string, kind: CodeKind): Uint8Array;
  /** Returns a script's value, or the promise of a module's evaluation. */
  evaluateCompiled(bytecode: Uint8Array): GuestValue;
  /** Runs code of our own, which must not throw. */
  run(code: string, file: string, kind: CodeKind): void;
  /** Runs a program's code. What it throws is returned untouched, unless that is fatal. */
  evaluate(code: string, file: string, kind: CodeKind): { value: GuestValue; threw: boolean };
  /** Returns whether there was one. */
  runNextMicrotask(): boolean;

  /** The object through which guest code reaches the host: `Bridge`, without `dispatch`. */
  createBridge(): GuestValue;
  call(fn: GuestValue, ...args: GuestValue[]): GuestValue;
  getProperty(object: GuestValue, name: string): GuestValue;
  setGlobal(name: string, value: GuestValue): void;
  /** These two copy plain data. */
  toGuest(data: unknown): GuestValue;
  fromGuest(value: GuestValue): unknown;
  release(value: GuestValue): void;
  /** A number by which a value can be found again in any image that holds it. */
  addressOf(value: GuestValue): number;
  valueAt(address: number): GuestValue;

  /** An error which, thrown from a hook, reaches guest code as `value`. */
  throwable(value: GuestValue): Error;
  /** Nothing, if the error is the host's own. */
  guestFailureIn(error: unknown): GuestFailure | undefined;
}
