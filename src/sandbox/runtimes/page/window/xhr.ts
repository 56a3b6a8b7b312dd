/** `XMLHttpRequest`, over `fetch`. It is always asynchronous, and its response is text or JSON. */
import { kernel } from '../../../guest/extension.ts';
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { defineInterface, words } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';

const { fetch, AbortController, Headers } = globalThis;
const constants = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

class Exchange extends Backing {
  state = constants.UNSENT;
  request = { method: 'GET', url: '', headers: new Headers() };
  /** Set while the request is on its way. */
  controller: AbortController | undefined;
  response: Response | undefined;
  text = '';
  responseType = '';
  timeout = 0;

  enter(state: number): void {
    this.state = state;
    fire(this, 'readystatechange');
  }

  end(type: 'load' | 'error' | 'abort' | 'timeout'): void {
    this.controller?.abort();
    this.controller = undefined;
    this.enter(constants.DONE);
    for (const each of [type, 'loadend']) fire(this, each, {}, 'ProgressEvent');
  }

  requireOpened(): void {
    if (this.state !== constants.OPENED || this.controller)
      fail('InvalidStateError', "The object's state must be OPENED.");
  }
}

function open(exchange: Exchange, method: string, url: string, isAsync = true): void {
  if (!isAsync)
    fail('NotSupportedError', 'The sandbox has no synchronous requests. Leave out the third argument.');
  exchange.controller?.abort();
  Object.assign(exchange, {
    request: { method, url, headers: new Headers() },
    controller: undefined,
    response: undefined,
    text: '',
  });
  exchange.enter(constants.OPENED);
}

function send(exchange: Exchange, given?: BodyInit): void {
  exchange.requireOpened();
  const { method, url, headers } = exchange.request;
  const { signal } = (exchange.controller = new AbortController());
  const timer = exchange.timeout > 0 && queueBrowserTask(() => exchange.end('timeout'), exchange.timeout);
  if (timer) signal.addEventListener('abort', () => kernel.cancelTask(timer));
  const finish = (work: () => void): void => void queueBrowserTask(() => signal.aborted || work());
  fire(exchange, 'loadstart', {}, 'ProgressEvent');
  fetch(url, { method, headers, signal, body: /^(get|head)$/i.test(method) ? undefined : given })
    .then(async (response) => ({ response, text: await response.text() }))
    .then(
      ({ response, text }) =>
        finish(() => {
          exchange.response = response;
          exchange.enter(constants.HEADERS_RECEIVED);
          exchange.text = text;
          if (text) exchange.enter(constants.LOADING);
          exchange.end('load');
        }),
      // A browser tells the program nothing of the reason.
      () => finish(() => exchange.end('error')),
    );
}

function responseOf({ responseType, text }: Exchange): unknown {
  if (responseType !== 'json') return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function responseText({ responseType, text }: Exchange): string {
  if (responseType === '' || responseType === 'text') return text;
  const message = `Failed to read the 'responseText' property from 'XMLHttpRequest': The value is only accessible if the object's 'responseType' is '' or 'text' (was '${responseType}').`;
  throw kernel.platform.browserException(message, 'InvalidStateError');
}

function abort(exchange: Exchange): void {
  if (exchange.controller) exchange.end('abort');
  if (exchange.state === constants.DONE) exchange.state = constants.UNSENT;
}

defineInterface<Exchange>(
  'XMLHttpRequest',
  { parent: 'EventTarget', constants, construct: ['', () => new Exchange('XMLHttpRequest')] },
  {
    readyState: ({ state }) => state,
    status: ({ response }) => response?.status ?? 0,
    statusText: ({ response }) => response?.statusText ?? '',
    responseURL: ({ response }) => response?.url ?? '',
    response: responseOf,
    responseText,
    responseType: {
      get: (exchange) => exchange.responseType,
      set: (exchange, type: string) => void (exchange.responseType = type),
    },
    timeout: {
      type: 'index',
      get: (exchange) => exchange.timeout,
      set: (exchange, ms: number) => void (exchange.timeout = ms),
    },
    open: ['string string boolean?', open],
    send: ['', send],
    abort: ['', abort],
    setRequestHeader: [
      'string string',
      (exchange, name: string, value: string) => {
        exchange.requireOpened();
        exchange.request.headers.append(name, value);
      },
    ],
    getResponseHeader: ['string', ({ response }, name: string) => response?.headers.get(name) ?? null],
    getAllResponseHeaders: [
      '',
      ({ response }) =>
        [...(response?.headers ?? [])].map(([name, value]) => `${name}: ${value}\r\n`).join(''),
    ],
  },
);

for (const type of words('readystatechange loadstart progress load error abort timeout loadend'))
  kernel.platform.defineEventHandler((interfaces.XMLHttpRequest as Interface).prototype, type);
