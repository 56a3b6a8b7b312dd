/** The simulated network, with Node's own `Request` and `Response`. */
import { once } from 'node:events';
import { createResponder, PAGE_ORIGIN, type ResolvedReply } from '../../../sandbox/network/script.ts';
import { STATUS_TEXT } from '../../../sandbox/network/status-text.ts';
import type { NetworkScript } from '../../../sandbox/types.ts';
import type { VirtualLoop } from './loop.ts';

const NodeRequest = Request;
const NULL_BODY_STATUSES = [204, 205, 304];

/** Resolves a relative address against the page, as a browser does. */
export class PageRequest extends NodeRequest {
  constructor(input: RequestInfo | URL, init?: RequestInit) {
    super(input instanceof NodeRequest ? input : new URL(input, PAGE_ORIGIN), init);
  }
}

function createResponse(request: Request, { status, headers, body, fail }: ResolvedReply): Response {
  const source: UnderlyingDefaultSource = {
    async pull(controller) {
      if (fail === 'stall' && !request.signal.aborted) await once(request.signal, 'abort');
      request.signal.throwIfAborted();
      if (fail === 'body') throw new TypeError('Failed to fetch');
      controller.enqueue(new TextEncoder().encode(body));
      controller.close();
    },
  };
  const isEmpty = NULL_BODY_STATUSES.includes(status) || request.method === 'HEAD';
  const stream = isEmpty ? null : new ReadableStream(source, { highWaterMark: 0 });
  const response = new Response(stream, { status, statusText: STATUS_TEXT[status], headers });
  return Object.defineProperty(response, 'url', { value: request.url.replace(/#.*/, '') });
}

export function createFetch(script: NetworkScript, loop: VirtualLoop): typeof fetch {
  const respond = createResponder(script);
  const requests: Request[] = [];
  return async (input, init) => {
    const request = new PageRequest(input, init);
    const { method, url, signal } = request;
    signal.throwIfAborted();
    const body = typeof init?.body === 'string' ? init.body : request.body ? await request.text() : undefined;
    const info = {
      id: requests.length,
      method,
      url,
      headers: Object.fromEntries(request.headers),
      body,
      time: loop.now(),
    };
    loop.announce({ type: 'request', request: info });
    const reply = respond(method, url);

    return new Promise((resolve, reject) => {
      const arrive = (): void => {
        signal.removeEventListener('abort', abort);
        if (reply.fail === 'drop') reject(new TypeError('Failed to fetch'));
        else resolve(createResponse(request, reply));
      };
      const abort = (): void => {
        if (task) loop.cancelTask(task);
        loop.announce({ type: 'response', request: info, outcome: 'aborted' });
        reject(request.signal.reason);
      };
      const task = reply.fail === 'hang' ? undefined : loop.queueTask(arrive, reply.delay, true);
      signal.addEventListener('abort', abort);
      // Node follows the caller's signal only weakly: a request that is collected would never be aborted.
      requests.push(request);
    });
  };
}
