/** The extension that freezes the language's own objects, so that an answer cannot change what a test sees. */
import { kernel } from '../../sandbox/guest/extension.ts';

const LANGUAGE =
  `Object Function Array String Number Boolean Symbol BigInt Math JSON Reflect Proxy Promise RegExp Map Set
  WeakMap WeakSet WeakRef FinalizationRegistry Iterator DisposableStack AsyncDisposableStack ArrayBuffer DataView
  Uint8Array Error TypeError RangeError SyntaxError ReferenceError EvalError URIError AggregateError SuppressedError
  DOMException structuredClone parseInt parseFloat isNaN isFinite globalThis`.split(/\s+/);

/** Tests may replace these, but nobody may change what counts as an instance of one. */
const REPLACEABLE = ['Date', 'URL', 'AbortSignal', 'AbortController', 'Request', 'Response', 'Headers'];

/** Statics that programs and tests change for good reasons, and on which no verdict rests. */
const OPEN_STATICS = new Map<unknown, PropertyKey[]>([
  [Math, ['random']],
  [Error, ['stackTraceLimit', 'prepareStackTrace', 'captureStackTrace']],
]);

/** On the prototypes of errors and plain objects, changing these achieves no more than it does on an instance. */
const OPEN_DATA = new Set<PropertyKey>(['constructor', 'name', 'message']);

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, preventExtensions } = Object;
const arrayIterator: object = getPrototypeOf([].values());
/** The engine has fast paths that need these methods as plain values, and no program overrides them. */
const PLAIN = new Set<object>([String.prototype, Number.prototype, RegExp.prototype, arrayIterator]);
const hardened = new Set<object>();

const hasOpenData = (target: object): boolean =>
  target === Object.prototype || target === Error.prototype || target instanceof Error;

/** A read-only method would also forbid `instance.method = …`, so an accessor allows just that. */
function makeOverridable(prototype: object, key: PropertyKey, value: unknown): void {
  const get = (): unknown => value;
  kernel.harmlessGetters.add(get);
  defineProperty(prototype, key, {
    configurable: false,
    get,
    set(this: object, own: unknown) {
      if (hardened.has(this))
        throw new TypeError(
          `Cannot replace ${String(key)}: built-in objects are frozen while an answer is graded`,
        );
      defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
    },
  });
}

function lock(target: object, key: PropertyKey, isPrototype: boolean): void {
  const { value, writable, configurable } = getOwnPropertyDescriptor(target, key) as PropertyDescriptor;
  // Or `call` could be shadowed on the very function that a matcher calls.
  if (typeof value === 'function' && key !== 'constructor') preventExtensions(value);
  const isOverridable = isPrototype && !PLAIN.has(target) && key !== Symbol.iterator && key !== 'constructor';
  if (!writable || (OPEN_DATA.has(key) && hasOpenData(target)))
    defineProperty(target, key, { configurable: false });
  else if (isOverridable && configurable) makeOverridable(target, key, value);
  else defineProperty(target, key, { configurable: false, writable: false });
}

function harden(target: object | null | undefined, isPrototype: boolean): void {
  if (!target || hardened.has(target)) return;
  hardened.add(preventExtensions(target));
  const open = OPEN_STATICS.get(target);
  for (const key of Reflect.ownKeys(target)) if (!open?.includes(key)) lock(target, key, isPrototype);
  if (!isPrototype) harden((target as { prototype?: object }).prototype, true);
  harden(getPrototypeOf(target), isPrototype);
}

defineProperty(Error, 'prepareStackTrace', { value: undefined, writable: true, configurable: true });
harden(Object.prototype, true);
harden(Function.prototype, true);
for (const name of LANGUAGE) {
  defineProperty(globalThis, name, { configurable: false, writable: false });
  if (name !== 'globalThis') harden(Reflect.get(globalThis, name), false);
}

// As in a browser.
if ('document' in globalThis)
  defineProperty(globalThis, 'document', { configurable: false, writable: false });

const iterators = [[].values(), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), ''.matchAll(/./g)];
const functions = [async () => {}, function* () {}, async function* () {}];
for (const sample of [...iterators, [].values().map(String), ...functions])
  harden(getPrototypeOf(sample), true);
for (const sample of functions) harden(getPrototypeOf(sample).prototype, true);

for (const name of REPLACEABLE)
  defineProperty(Reflect.get(globalThis, name), Symbol.hasInstance, { value: Function[Symbol.hasInstance] });
for (const key of ['valueOf', Symbol.toPrimitive]) lock(preventExtensions(Date.prototype), key, false);
