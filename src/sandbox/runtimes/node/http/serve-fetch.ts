/** Lets the program's own servers answer `fetch`: at their ports on localhost, and at the page's origin. */
import { kernel } from '../../../guest/extension.ts';
import type { Hooks, ServedResponse } from '../../../guest/hooks.ts';
import { PAGE_ORIGIN } from '../../../network/script.ts';
import { Buffer } from '../buffer.ts';
import { serverAt } from './client.ts';
import { connectionError, SocketError } from './network-errors.ts';
import { listening, Server } from './server.ts';

interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: Uint8Array | ReadableStream | null;
  signal: AbortSignal;
}

const { ReadableStream, URL } = globalThis;
const MOST_REDIRECTS = 20;
const DEFAULT_HEADERS = {
  accept: '*/*',
  'accept-language': '*',
  'sec-fetch-mode': 'cors',
  'user-agent': 'node',
  'accept-encoding': 'gzip, deflate',
};

const serverFor = (url: URL): Server | undefined =>
  url.origin === PAGE_ORIGIN ? [...listening.values()][0] : serverAt(url);

function exchange(server: Server, { method, url, headers, body, signal }: Outgoing): Promise<ServedResponse> {
  const { promise, resolve, reject } = Promise.withResolvers<ServedResponse>();
  const socket = Server.connect(server);
  let controller: ReadableStreamDefaultController | undefined;
  const stream = new ReadableStream({
    start: (given) => void (controller = given),
    cancel: () => void ((controller = undefined), socket.destroy()),
  });
  const fail = (cause: unknown, inBody: unknown): void => {
    reject(cause);
    controller?.error(inBody);
    socket.destroy();
  };
  signal.addEventListener('abort', () => fail(signal.reason, signal.reason));
  const onClose = (): void =>
    fail(new SocketError(), kernel.hooks.networkError?.('body', url.href) ?? new TypeError('network error'));
  socket.on('close', onClose);
  socket.receiveWith({
    head: ({ statusCode = 0, statusMessage = '', headers }) =>
      resolve({
        status: statusCode,
        statusText: statusMessage,
        headers,
        url: url.href.replace(/#.*/, ''),
        body: stream,
      }),
    data: (chunk) => controller?.enqueue(new Uint8Array(chunk)),
    end() {
      controller?.close();
      socket.off('close', onClose).destroy();
    },
  });

  const bytes = body instanceof Uint8Array ? body : undefined;
  const hasLength = bytes || /^(POST|PUT|PATCH)$/.test(method);
  const framing =
    body && !bytes
      ? { 'transfer-encoding': 'chunked' }
      : hasLength && { 'content-length': `${bytes?.length ?? 0}` };
  const all = {
    host: url.host,
    connection: 'keep-alive',
    ...headers,
    ...DEFAULT_HEADERS,
    ...headers,
    ...framing,
  };
  socket.send((receiver) =>
    receiver.head({ method, url: url.pathname + url.search, headers: Object.entries(all) }),
  );
  const sendBody = async (): Promise<void> => {
    if (bytes?.length) socket.send((receiver) => receiver.data(bytes));
    if (body instanceof ReadableStream)
      for await (const chunk of body) socket.send((receiver) => receiver.data(Buffer.from(chunk)));
    socket.send((receiver) => receiver.end());
  };
  sendBody().catch((error: unknown) => fail(error, error));
  return promise;
}

async function followRedirects(first: Outgoing, mode: unknown): Promise<ServedResponse> {
  let outgoing = first;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const server = serverFor(outgoing.url);
    if (!server) throw connectionError(outgoing.url.href);
    const response = await exchange(server, outgoing);
    const location = response.headers.find(([name]) => name.toLowerCase() === 'location')?.[1];
    if (![301, 302, 303, 307, 308].includes(response.status) || !location || mode === 'manual')
      return response;
    if (mode === 'error') throw new Error('unexpected redirect');
    const becomesGet = response.status === 303 || (response.status < 303 && outgoing.method === 'POST');
    outgoing = {
      ...outgoing,
      url: new URL(location, outgoing.url),
      ...(becomesGet && { method: 'GET', body: null }),
    };
  }
  throw new Error('redirect count exceeded');
}

export const serve: Hooks['serve'] = (request, options) => {
  if (listening.size === 0) return undefined;
  const url = new URL(request.url);
  if (!serverFor(url)) return undefined;
  const { text, bytes, stream } = kernel.bodyOf(request);
  const signal = request.signal as AbortSignal;
  const outgoing = {
    method: request.method,
    url,
    headers: Object.fromEntries(request.headers),
    body: bytes ?? stream ?? (text === null ? null : Buffer.from(text)),
    signal,
  };
  return followRedirects(outgoing, options?.redirect);
};
