/** Gives every error a `stack` as V8 does. The engine calls our hook as each error is made. */
import type { Frame } from '../../failure-points.ts';
import type { SourcePosition } from '../../types.ts';
import { announce } from '../activity.ts';
import { bridge, harmlessGetters, isObject, peek } from '../bridge.ts';
import { hooks } from '../hooks.ts';
import { replaceBuiltin } from './builtins.ts';
import {
  asCallSite,
  formatFrame,
  frameAt,
  isInternal,
  resolveFrames,
  type CallSite,
  type Capture,
  type StackFrame,
} from './frames.ts';
import { reword } from './reword.ts';
import { latest, slotsByFile } from './file-runtime.ts';

interface StackState extends Capture {
  /** V8 keeps the message from when the error was made, and reads the name when `stack` is first read. */
  message: string;
  isEngineError?: boolean;
  formatted?: { value: unknown };
}

const V8Error = Error as unknown as { prepareStackTrace?: unknown; stackTraceLimit?: unknown };
const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf } = Object;
const { deleteProperty, ownKeys } = Reflect;
const isError = Error.isError;
const internalErrorPrototype: unknown = Reflect.get(globalThis, 'InternalError').prototype;
const states = new WeakMap<object, StackState>();
const OVERFLOW = 'Maximum call stack size exceeded';
let probed: CallSite[] | undefined;
let isProbing = false;

const stackLimit = (): number => {
  const limit = V8Error.stackTraceLimit;
  return typeof limit === 'number' ? limit : 0;
};

const accessor = {
  get(this: object): unknown {
    const state = states.get(this);
    if (!state) return undefined;
    if (!state.formatted) {
      const prepare = V8Error.prepareStackTrace;
      // Set first, since the program's formatter may itself read `stack`.
      state.formatted = { value: formatStack(this, state) };
      if (typeof prepare === 'function')
        state.formatted.value = prepare(this, resolveFrames(state).map(asCallSite));
    }
    return state.formatted.value;
  },
  set(this: object, value: unknown): void {
    const state = states.get(this);
    if (state) state.formatted = { value };
    else defineProperty(this, 'stack', { value, writable: true, configurable: true });
  },
  enumerable: false,
  configurable: true,
};

function formatStack(error: object, state: StackState): string {
  const name = String((error as Error).name ?? 'Error');
  const message = hooks.hasLateStackHeaders ? String((error as Error).message ?? '') : state.message;
  const header = name && message ? `${name}: ${message}` : name || message;
  return (
    header +
    resolveFrames(state)
      .map((frame) => `\n    at ${formatFrame(frame)}`)
      .join('')
  );
}

function moveToEnd(target: object, key: PropertyKey): void {
  const descriptor = getOwnPropertyDescriptor(target, key);
  if (descriptor && deleteProperty(target, key)) defineProperty(target, key, descriptor);
}

function attach(target: object, callSites: CallSite[], top?: Frame): StackState {
  const state = {
    callSites,
    top,
    limit: stackLimit(),
    resumed: latest.resumed,
    message: String(getOwnPropertyDescriptor(target, 'message')?.value ?? peek(target, 'message') ?? ''),
  };
  // V8 lists `stack` first, then `message`.
  const keys = isError(target) ? ownKeys(target) : [];
  defineProperty(target, 'stack', accessor);
  if (keys.length > 0) moveToEnd(target, 'message');
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] !== 'stack' && keys[index] !== 'message') moveToEnd(target, keys[index] as PropertyKey);
  }
  states.set(target, state);
  return state;
}

/** V8 leaves out the constructors of the error's own class. */
function withoutConstructors(error: object, callSites: CallSite[]): CallSite[] {
  const constructor = getOwnPropertyDescriptor(getPrototypeOf(error) ?? {}, 'constructor')?.value;
  return callSites.slice(
    callSites.findIndex((callSite) => callSite.getFunction() === constructor && !callSite.isNative()) + 1,
  );
}

/** The latest call or loop in the file that is running. */
function latestStepIn(position: SourcePosition | undefined): SourcePosition | undefined {
  const offset = position && slotsByFile.get(position.file)?.[0];
  return position && typeof offset === 'number' ? positionIn([frameAt(position.file, offset)]) : position;
}

function onErrorMade(error: unknown, given: CallSite[]): void {
  if (isProbing) return void (probed = given);
  if (!isError(error) || states.has(error)) return;
  // A parser puts the place in its input first, as if that were a call.
  const isParserError = given[0] !== undefined && !given[0].isNative() && !given[0].getFunction();
  const callSites = withoutConstructors(error, isParserError ? given.slice(1) : given);
  if (getPrototypeOf(error) === internalErrorPrototype) {
    const position = (): SourcePosition | undefined =>
      positionIn(resolveFrames({ callSites, limit: 64, resumed: undefined }));
    if (error.message === 'out of memory') return void bridge.callHost('outOfMemory', position());
    if (error.message === 'interrupted') return void bridge.callHost('interrupted', latestStepIn(position()));
  }
  const rewording = reword(error, callSites, isParserError);
  if (hooks.rewordOwnError && callSites[0] && isInternal(callSites[0])) hooks.rewordOwnError(error);
  // V8 blames the caller when a class is called without `new`.
  attach(
    error,
    rewording && error.message.startsWith('Class constructor ') ? callSites.slice(1) : callSites,
    rewording?.top,
  ).isEngineError = rewording !== undefined;
  if (rewording) announce({ type: 'engine-error', error });
}

/** With the stack full the hook cannot run, so an overflow gets its frames afterwards, from the latest call made. */
export function adoptOverflow(value: unknown): void {
  if (!isError(value) || states.has(value) || peek(value, 'message') !== OVERFLOW) return;
  const calls = [...slotsByFile].flatMap(([file, slots]) =>
    typeof slots[0] === 'number' ? [frameAt(file, slots[0])] : [],
  );
  const recursion = calls.findLast((frame) => frame.functionId >= 0);
  const state = attach(value, []);
  const frames = recursion
    ? [frameAt(recursion.file, recursion.functionId), ...new Array(64).fill(recursion)]
    : [];
  Object.assign(state, { frames: frames.slice(0, state.limit), isEngineError: true });
}

export function currentCallSites(): CallSite[] {
  probed = undefined;
  isProbing = true;
  try {
    new Error();
  } finally {
    isProbing = false;
  }
  return probed ?? [];
}

/** The program's frames now, innermost first. */
export const currentFrames = (limit = 10): StackFrame[] =>
  resolveFrames({ callSites: currentCallSites(), limit, resumed: latest.resumed });

/** Where an error was made, whatever has become of its `stack`. */
export function framesOf(error: unknown): StackFrame[] {
  adoptOverflow(error);
  const state = isObject(error) ? states.get(error) : undefined;
  return state ? resolveFrames(state) : [];
}

/** Whether the engine or a built-in made this error, as far as its wording shows. */
export const isEngineError = (error: unknown): boolean =>
  isObject(error) && states.get(error)?.isEngineError === true;

export function positionIn(frames: StackFrame[]): SourcePosition | undefined {
  const frame = frames.find(({ functionId }) => functionId !== undefined);
  return frame && { file: frame.file as string, line: frame.line as number, column: frame.column as number };
}

/** Where a value was last thrown by a `throw` statement, if it is the latest one thrown. */
export function throwPosition(value: unknown): SourcePosition | undefined {
  const { thrown } = latest;
  return thrown && Object.is(thrown.value, value)
    ? positionIn([frameAt(thrown.file, thrown.offset)])
    : undefined;
}

/** Gives an error the stack of the code that is running now, or of `callSites`. */
export function captureStack<T extends object>(error: T, callSites = currentCallSites()): T {
  attach(error, callSites);
  return error;
}

export function dropStack(error: object): void {
  deleteProperty(error, 'stack');
  // Still known, or the engine's call at a later `throw` would give it a stack again.
  states.set(error, { callSites: [], limit: 0, resumed: undefined, message: '' });
}

/** For a message that can only be worded once the error exists. */
export function replaceMessage(error: Error, message: string): void {
  defineProperty(error, 'message', { value: message });
  const state = states.get(error);
  if (state) Object.assign(state, { message, isEngineError: true });
}

/** The engine's errors have no frames of the program's above the built-in that made them. */
export function wasMadeBy(error: unknown, builtin: unknown): error is Error {
  return isObject(error) && states.get(error)?.callSites[0]?.getFunction() === builtin;
}

export function installStacks(): void {
  V8Error.prepareStackTrace = onErrorMade;
  V8Error.stackTraceLimit = 64;
  // The engine keeps both values. The program gets properties of its own, as in V8.
  delete V8Error.prepareStackTrace;
  defineProperty(Error, 'stackTraceLimit', {
    value: 10,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  deleteProperty(Error.prototype, 'stack');
  harmlessGetters.add(accessor.get);
  latest.onCaught = adoptOverflow;

  replaceBuiltin(
    Error,
    'captureStackTrace',
    function captureStackTrace(target: unknown, above: unknown): void {
      if (!isObject(target)) throw new TypeError(`Invalid argument ${String(target)}`);
      const callSites = currentCallSites();
      const cut = callSites.findIndex(
        (callSite) => callSite.getFunction() === (typeof above === 'function' ? above : captureStackTrace),
      );
      attach(target, cut < 0 ? [] : callSites.slice(cut + 1));
    },
  );
}
