/** Where Node's web APIs differ from a browser's: which exist, and how they fail. */
import { inspect } from 'node-inspect-extracted';
import { kernel } from '../../guest/extension.ts';
import { codedError, invalidType, outOfRange, requireFunction } from './errors.ts';
import { connectionError, SocketError } from './http/network-errors.ts';
import { runCallback } from './loop.ts';
import { useNodeWebStreamErrors } from './stream/library-errors.ts';
import { invalidUrl, URL } from './url.ts';

const BROWSER_ONLY =
  'window self location localStorage sessionStorage Storage Window reportError ErrorEvent PromiseRejectionEvent onerror onunhandledrejection onrejectionhandled';

const { AbortController, AbortSignal, DOMException, Request, Response, queueMicrotask, structuredClone } =
  globalThis;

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

function useNodeBodies(): void {
  const shared = Object.getPrototypeOf(Response.prototype) as Record<string, () => Promise<unknown>>;
  const isUnusable = (message: Body): boolean =>
    message.bodyUsed || kernel.bodyOf(message).stream?.locked === true;
  for (const name of ['text', 'json', 'blob', 'arrayBuffer', 'bytes']) {
    const read = shared[name] as () => Promise<unknown>;
    shared[name] = function (this: unknown) {
      return isUnusable(this as Body)
        ? Promise.reject(new TypeError('Body is unusable: Body has already been read'))
        : read.call(this);
    };
  }
  const { clone } = Response.prototype;
  Response.prototype.clone = function () {
    if (isUnusable(this)) throw new TypeError('Response.clone: Body has already been consumed.');
    return clone.call(this);
  };
}

function useNodeFetch(): void {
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
      return `${this.constructor.name} ${inspect(view(this as never), { ...options, depth }).replace(/^Map\(\d+\) /, '')}`;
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
  // A graded program cannot replace this one.
  Reflect.set(globalThis, 'structuredClone', (...args: Parameters<typeof structuredClone>) => {
    if (!(0 in args))
      throw codedError(TypeError, 'ERR_MISSING_ARGS', 'The "value" argument must be specified');
    try {
      return structuredClone(...args);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      throw domException(error.message.replace(/^Failed to execute .*?: /, ''), error.name);
    }
  });
  useNodeAborts();
  useNodeBodies();
  useNodeFetch();
  useNodeWebStreamErrors();
}
