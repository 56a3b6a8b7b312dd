/** Where Node's web APIs differ from a browser's: which exist, and how they fail. */
import { inspect } from 'node-inspect-extracted';
import { kernel } from '../../guest/extension.ts';
import { invalidType, outOfRange, requireFunction } from './errors.ts';
import { connectionError, SocketError } from './http/network-errors.ts';
import { nextTick, runCallback } from './loop.ts';
import { invalidUrl, URL } from './url.ts';
import { rewordWebError } from './web-wording.ts';

const BROWSER_ONLY =
  'window self location localStorage sessionStorage Storage Window reportError ErrorEvent PromiseRejectionEvent onerror onunhandledrejection onrejectionhandled';

const { AbortController, AbortSignal, DOMException, Request, queueMicrotask } = globalThis;

/** Unlike a browser's, Node's always have a stack. */
function domException(message: string, name: string): DOMException {
  const exception = new DOMException(message, name);
  Error.captureStackTrace(exception);
  return exception;
}

function useNodeAborts(): void {
  const { abort } = AbortController.prototype;
  const aborted = (): DOMException => domException('This operation was aborted', 'AbortError');
  AbortController.prototype.abort = function (reason = aborted()) {
    abort.call(this, reason);
  };
  const abortedSignal = AbortSignal.abort;
  AbortSignal.abort = (reason = aborted()) => abortedSignal(reason);
  AbortSignal.timeout = (delay) => {
    if (typeof delay !== 'number') throw invalidType('delay', 'of type number', delay);
    if (!Number.isInteger(delay)) throw outOfRange('delay', 'an integer', delay);
    if (delay < 0) throw outOfRange('delay', '>= 0 && <= 4294967295', delay);
    const controller = new AbortController();
    const expire = (): void =>
      controller.abort(domException('The operation was aborted due to timeout', 'TimeoutError'));
    kernel.startTimer('AbortSignal.timeout', () => runCallback(expire), Math.max(delay, 1));
    return controller.signal;
  };
}

/** What a listener throws, or rejects with, is thrown again on the next tick. */
function useNodeListeners(): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const guards = new WeakMap<object, EventListener>();
  const throwLater = (error: unknown): void =>
    nextTick(() => {
      throw error;
    });
  const guarded = (listener: EventListenerOrEventListenerObject | null): typeof listener => {
    if (typeof listener !== 'function') return listener;
    function guard(this: unknown, event: Event): void {
      try {
        const result: unknown = (listener as EventListener).call(this, event);
        if (result instanceof Promise) result.catch(throwLater);
      } catch (error) {
        throwLater(error);
      }
    }
    if (!guards.has(listener)) guards.set(listener, guard);
    return guards.get(listener) as EventListener;
  };
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    addEventListener.call(this, type, guarded(listener), options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    removeEventListener.call(this, type, guarded(listener), options);
  };
}

/** A `DOMException` cannot be reworded, so another is thrown in its place. */
function rethrowing(name: 'atob' | 'btoa' | 'structuredClone', reword: (message: string) => string): void {
  const original = globalThis[name] as (...args: unknown[]) => unknown;
  // This fails for `structuredClone` while an answer is graded, and leaves the browser's words.
  Reflect.set(globalThis, name, (...args: unknown[]) => {
    try {
      return original(...args);
    } catch (error) {
      throw error instanceof DOMException ? domException(reword(error.message), error.name) : error;
    }
  });
}

function useNodeFetch(): void {
  // A comma in a cookie's date is not followed by a name and an equals sign.
  Headers.prototype.getSetCookie = function () {
    return this.get('set-cookie')?.split(/, (?=[^\s;,=]+=)/) ?? [];
  };
  // Node has no relative URLs. A path is allowed, so that the practice API and the program's own server can be reached.
  kernel.hooks.checkFetchInput = (input) => {
    if (input instanceof Request || `${input}`.startsWith('/') || URL.canParse(`${input}`)) return;
    throw new TypeError(`Failed to parse URL from ${input}`, { cause: invalidUrl(`${input}`) });
  };
  kernel.hooks.networkError = (stage, url, cause, madeAtCall) => {
    if (stage === 'body') return new TypeError('terminated', { cause: new SocketError() });
    const error = new TypeError('fetch failed', { cause: cause ?? connectionError(url) });
    if (madeAtCall?.stack) error.stack = madeAtCall.stack.replace(/.*/, String(error));
    return error;
  };
}

/** Web objects keep their state out of sight, so they tell Node's inspector what to show. */
export function showWebObjects(): void {
  for (const [prototype, view] of kernel.views) {
    function show(this: object, depth: number, options: object): string {
      const fields = view(this as never);
      if (this instanceof URL) {
        const { hash, ...parts } = fields as Record<string, unknown>;
        return `URL ${inspect({ ...parts, searchParams: this.searchParams, hash }, options)}`;
      }
      return `${this.constructor.name} ${inspect(fields, { ...options, depth }).replace(/^Map\(\d+\) /, '')}`;
    }
    Object.defineProperty(prototype, inspect.custom, { value: show, writable: true, configurable: true });
  }
}

export function useNodeWebApis(): void {
  for (const name of BROWSER_ONLY.split(' ')) Reflect.deleteProperty(globalThis, name);
  Object.setPrototypeOf(globalThis, Object.prototype);
  Object.defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });
  Object.assign(globalThis, {
    URL,
    navigator: { userAgent: 'Node.js/24', language: 'en-US', platform: 'linux', hardwareConcurrency: 2 },
    queueMicrotask(callback: unknown): void {
      requireFunction('callback', callback);
      queueMicrotask(callback);
    },
  });
  rethrowing('structuredClone', (message) => message.replace(/^Failed to execute .*?: /, ''));
  for (const name of ['atob', 'btoa'] as const) rethrowing(name, () => 'Invalid character');
  kernel.hooks.rewordOwnError = rewordWebError;
  useNodeAborts();
  useNodeListeners();
  useNodeFetch();
}
