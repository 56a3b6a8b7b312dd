import { isObject } from '../bridge.ts';
import { views } from '../console/inspect.ts';
import { followSignals, isSignal, type AbortSignal } from './abort.ts';
import { bodies, Body, bodyOf, copyBody, extractBody } from './body.ts';
import { Headers, TOKEN } from './headers.ts';
import { failedToConstruct, failedToExecute, requireArguments } from './idl.ts';
import { PAGE_URL, parseUrl } from './url.ts';

export interface RequestOptions {
  method?: unknown;
  headers?: unknown;
  body?: unknown;
  signal?: unknown;
  keepalive?: unknown;
  redirect?: unknown;
}

function checkMethod(prefix: string, method: string): string {
  if (!TOKEN.test(method)) throw new TypeError(`${prefix}'${method}' is not a valid HTTP method.`);
  if (/^(connect|trace|track)$/i.test(method))
    throw new TypeError(`${prefix}'${method}' HTTP method is unsupported.`);
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

export class Request extends Body {
  readonly #url: string;
  readonly #method: string;
  readonly #headers: Headers;
  readonly #signal: AbortSignal;
  readonly #keepalive: boolean;

  /** The third argument is ours: it names the API that is making the request. */
  constructor(...args: [input?: unknown, init?: RequestOptions | null, prefix?: string]) {
    super();
    const [input, , prefix = failedToConstruct('Request')] = args;
    requireArguments(prefix, 1, args.length);
    const init = args[1] ?? {};
    if (!isObject(init)) throw new TypeError(`${prefix}The provided value is not of type 'RequestInit'.`);
    const original = input instanceof Request ? input : undefined;
    const signal = init.signal === undefined ? original?.signal : init.signal;
    if (signal !== undefined && signal !== null && !isSignal(signal)) {
      throw new TypeError(
        `${prefix}Failed to read the 'signal' property from 'RequestInit': Failed to convert value to 'AbortSignal'.`,
      );
    }
    const url = parseUrl(original?.url ?? `${input}`, PAGE_URL);
    if (!url) throw new TypeError(`${prefix}Failed to parse URL from ${input}`);
    if (url.username || url.password)
      throw new TypeError(
        `${prefix}Request cannot be constructed from a URL that includes credentials: ${input}`,
      );

    this.#url = url.href;
    this.#method = checkMethod(prefix, `${init.method ?? original?.method ?? 'GET'}`);
    this.#headers = new Headers(init.headers ?? original?.headers, prefix);
    this.#signal = followSignals(signal ? [signal] : []);
    this.#keepalive = Boolean(init.keepalive ?? original?.keepalive);

    const given = init.body === undefined || init.body === null ? undefined : extractBody(init.body);
    const inherited = given || !original ? undefined : bodyOf(original);
    const text = given?.text ?? inherited?.text ?? null;
    if (text !== null && (this.#method === 'GET' || this.#method === 'HEAD'))
      throw new TypeError(`${prefix}Request with GET/HEAD method cannot have body.`);
    if (inherited?.isUsed)
      throw new TypeError(
        `${prefix}Cannot construct a Request with a Request object that has already been used.`,
      );
    if (inherited) inherited.isUsed = text !== null;
    if (given?.type && !this.#headers.has('content-type')) this.#headers.set('content-type', given.type);
    const stream = given?.stream ?? (inherited && copyBody(inherited).stream);
    bodies.set(this, { owner: 'Request', text, stream, bytes: (given ?? inherited)?.bytes, isUsed: false });
  }

  get url(): string {
    return this.#url;
  }
  get method(): string {
    return this.#method;
  }
  get headers(): Headers {
    return this.#headers;
  }
  get signal(): AbortSignal {
    return this.#signal;
  }
  get keepalive(): boolean {
    return this.#keepalive;
  }

  clone(): Request {
    if (this.bodyUsed)
      throw new TypeError(`${failedToExecute('clone', 'Request')}Request body is already used`);
    const copy = new Request(this);
    bodyOf(this).isUsed = false;
    return copy;
  }
}

views.set(Request.prototype, ({ method, url, headers }: Request) => ({ method, url, headers }));
