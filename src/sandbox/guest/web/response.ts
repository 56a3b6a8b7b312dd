import type { ResolvedReply } from '../../network/script.ts';
import { hasNullBody, STATUS_TEXT } from '../../network/status-text.ts';
import { views } from '../console/inspect.ts';
import { stringifyJson } from '../errors/json.ts';
import type { ServedResponse } from '../hooks.ts';
import { Blob, bodies, Body, bodyOf, copyBody, extractBody } from './body.ts';
import { Headers, makeImmutable } from './headers.ts';
import { failedToConstruct, failedToExecute } from './idl.ts';
import type { Request } from './request.ts';

interface ResponseOptions {
  status?: unknown;
  statusText?: unknown;
  headers?: unknown;
}

interface Head {
  type: string;
  url: string;
  isRedirected?: boolean;
  status: number;
  statusText: string;
  headers: Headers;
}

const heads = new WeakMap<object, Head>();
const headOf = (response: Response): Head => heads.get(response) as Head;

export class Response extends Body {
  constructor(source: unknown = null, init: ResponseOptions | null = {}) {
    super();
    const prefix = failedToConstruct('Response');
    const status = init?.status === undefined ? 200 : Number(init.status) & 0xffff;
    if (status < 200 || status > 599)
      throw new RangeError(`${prefix}The status provided (${status}) is outside the range [200, 599].`);
    const body = source === null ? undefined : extractBody(source);
    if (body && hasNullBody(status))
      throw new TypeError(`${prefix}Response with null body status cannot have body`);
    const headers = new Headers(init?.headers, prefix);
    if (body?.type && !headers.has('content-type')) headers.set('content-type', body.type);
    heads.set(this, { type: 'default', url: '', status, statusText: `${init?.statusText ?? ''}`, headers });
    bodies.set(this, {
      owner: 'Response',
      text: body?.text ?? null,
      stream: body?.stream,
      bytes: body?.bytes,
      isUsed: false,
    });
  }

  static json(data: unknown, init?: ResponseOptions): Response {
    const text = stringifyJson(data);
    if (text === undefined)
      throw new TypeError(`${failedToExecute('json', 'Response')}The data is not JSON serializable`);
    return new Response(new Blob([text], { type: 'application/json' }), init);
  }

  static error(): Response {
    const response = new Response();
    Object.assign(headOf(response), { type: 'error', status: 0 });
    return response;
  }

  get type(): string {
    return headOf(this).type;
  }
  get url(): string {
    return headOf(this).url;
  }
  get redirected(): boolean {
    return headOf(this).isRedirected === true;
  }
  get status(): number {
    return headOf(this).status;
  }
  get ok(): boolean {
    return headOf(this).status >= 200 && headOf(this).status <= 299;
  }
  get statusText(): string {
    return headOf(this).statusText;
  }
  get headers(): Headers {
    return headOf(this).headers;
  }

  clone(): Response {
    if (this.bodyUsed)
      throw new TypeError(`${failedToExecute('clone', 'Response')}Response body is already used`);
    const copy = new Response();
    heads.set(copy, { ...headOf(this), headers: new Headers(this.headers) });
    bodies.set(copy, copyBody(bodyOf(this)));
    return copy;
  }
}

export function networkResponse(request: Request, { status, headers, body, fail }: ResolvedReply): Response {
  const response = new Response(null, { status, statusText: STATUS_TEXT[status], headers });
  Object.assign(headOf(response), { type: 'basic', url: request.url.replace(/#.*/, '') });
  makeImmutable(response.headers);
  const text = hasNullBody(status) || request.method === 'HEAD' ? '' : body;
  Object.assign(bodyOf(response), {
    text,
    network: {
      url: request.url,
      breaksOff: fail === 'body',
      stalls: fail === 'stall',
      signal: request.signal,
    },
  });
  return response;
}

export function servedResponse(request: Request, { body, headers, ...head }: ServedResponse): Response {
  const isEmpty = hasNullBody(head.status) || request.method === 'HEAD';
  const response = new Response(isEmpty ? null : body, { headers });
  const isRedirected = head.url !== request.url.replace(/#.*/, '');
  Object.assign(headOf(response), head, { type: 'basic', isRedirected });
  makeImmutable(response.headers);
  return response;
}

views.set(Response.prototype, ({ status, statusText, ok, headers, bodyUsed, url }: Response) => ({
  status,
  statusText,
  ok,
  headers,
  bodyUsed,
  url,
}));
