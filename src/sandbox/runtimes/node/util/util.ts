/** `node:util`. */
import * as inspector from 'node-inspect-extracted';
import { kernel } from '../../../guest/extension.ts';
import { isDeepEqual } from '../assert/deep-equal.ts';
import { requireFunction, type Callback } from '../errors.ts';
import { SYSTEM_ERRORS } from '../fs/system-error.ts';
import { emitWarning } from '../process/warnings.ts';
import { parseArgs } from './parse-args.ts';
import { callbackify, promisify } from './promisify.ts';

const is =
  (...classes: string[]) =>
  (value: unknown): boolean =>
    classes.includes(kernel.classOf(value));
const tagged =
  (pattern: RegExp) =>
  (value: unknown): boolean =>
    typeof value === 'function' && pattern.test(Object.prototype.toString.call(value));

export const types = {
  ...Object.fromEntries(
    [
      'Promise',
      'Date',
      'RegExp',
      'Map',
      'Set',
      'WeakMap',
      'WeakSet',
      'Proxy',
      'ArrayBuffer',
      'DataView',
      'Uint8Array',
    ].map((name) => [`is${name}`, is(name)]),
  ),
  isNativeError: is('Error'),
  isAnyArrayBuffer: is('ArrayBuffer'),
  isBoxedPrimitive: is('Number', 'String', 'Boolean', 'Symbol', 'BigInt'),
  isGeneratorObject: is('Generator', 'AsyncGenerator'),
  isAsyncFunction: tagged(/Async/),
  isGeneratorFunction: tagged(/Generator/),
  isArrayBufferView: ArrayBuffer.isView,
  isTypedArray: (value: unknown): boolean => ArrayBuffer.isView(value) && !(value instanceof DataView),
};

function deprecate(fn: Callback, message: string, code?: string): Callback {
  requireFunction('fn', fn);
  let hasWarned = false;
  return function deprecated(this: unknown, ...args: never[]) {
    if (!hasWarned) emitWarning(message, 'DeprecationWarning', code);
    hasWarned = true;
    return new.target ? Reflect.construct(fn, args, new.target) : fn.apply(this, args);
  };
}

function inherits(child: { prototype: object }, parent: { prototype: object }): void {
  Object.defineProperty(child, 'super_', { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

const systemErrors = new Map<number, string[]>(
  Object.entries(SYSTEM_ERRORS).map(([code, [errno, text]]) => [errno, [code, text]]),
);

export const util = {
  inspect: inspector.inspect,
  format: inspector.format,
  formatWithOptions: inspector.formatWithOptions,
  stripVTControlCharacters: inspector.stripVTControlCharacters,
  promisify,
  callbackify,
  deprecate,
  inherits,
  types,
  parseArgs,
  TextEncoder,
  TextDecoder,
  isArray: Array.isArray,
  isDeepStrictEqual: (a: unknown, b: unknown): boolean => isDeepEqual(a, b, 'strict'),
  debuglog: () => Object.assign(() => {}, { enabled: false }),
  /** The console is no terminal, so it gets no colours. */
  styleText: (_style: unknown, text: string): string => text,
  getSystemErrorMap: () => new Map(systemErrors),
  getSystemErrorName: (errno: number) => systemErrors.get(errno)?.[0] ?? `Unknown system error ${errno}`,
  getSystemErrorMessage: (errno: number) => systemErrors.get(errno)?.[1] ?? `Unknown system error ${errno}`,
};
