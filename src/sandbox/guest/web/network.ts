/** `fetch` and `sendBeacon` over the simulated network. */
import { PRACTICE_API } from '../../network/practice-api.ts';
import { createResponder, hasRoute } from '../../network/script.ts';
import type { NetworkScript } from '../../types.ts';
import { announce, type RequestInfo } from '../activity.ts';
import { expose } from '../bridge.ts';
import { networkFailure } from '../errors/network-failure.ts';
import { hooks } from '../hooks.ts';
import { cancelTask, now, queueTask } from '../loop.ts';
import { whenAborted } from './abort.ts';
import { bodyOf, extractBody } from './body.ts';
import { utf8Length } from './encoding.ts';
import { failedToExecute, requireArguments } from './idl.ts';
import { Request, type RequestOptions } from './request.ts';
import { networkResponse, servedResponse, type Response } from './response.ts';
import { PAGE_URL, parseUrl } from './url.ts';

const BEACON_QUOTA = 64 * 1024;

let respond = createResponder(PRACTICE_API);
/** These go before a server in the program. The practice API goes after it. */
let scripted: NetworkScript[] = [];
let lastRequestId = 0;
let beaconBytesInFlight = 0;

/** Replaces every route, the practice API included. With no script, puts the practice API back. */
export function setNetwork(...scripts: NetworkScript[]): void {
  respond = scripts.length > 0 ? createResponder(...scripts) : createResponder(PRACTICE_API);
  scripted = scripts.filter((script) => script !== PRACTICE_API);
}

/** Calls `onEnd` once: with the response, or without if the connection fails or the request is aborted. */
function send(
  request: Request,
  onEnd: (response?: Response, cause?: unknown) => void,
  options?: RequestOptions,
): void {
  const { method, url, headers, signal } = request;
  const info: RequestInfo = {
    id: ++lastRequestId,
    method,
    url,
    headers: Object.fromEntries(headers),
    body: bodyOf(request).text ?? undefined,
    time: now(),
  };
  announce({ type: 'request', request: info });
  let hasEnded = false;
  const end = (outcome: Response | 'dropped' | 'aborted', cause?: unknown): void => {
    if (hasEnded) return;
    hasEnded = true;
    const hasFailed = typeof outcome === 'string';
    announce({ type: 'response', request: info, outcome: hasFailed ? outcome : outcome.status });
    onEnd(hasFailed ? undefined : outcome, cause);
  };
  whenAborted(signal, () => end('aborted'));

  const after = (delay: number, run: () => void): void => {
    const task = queueTask(run, delay, true);
    whenAborted(signal, () => cancelTask(task));
  };
  const answer = (): void => {
    const broken = hooks.brokenReply?.();
    const mayBeServed = !broken && hooks.serve && !scripted.some((script) => hasRoute(script, method, url));
    const served = mayBeServed ? hooks.serve?.(request, options) : undefined;
    if (served) {
      return void served.then(
        (response) => end(servedResponse(request, response)),
        (cause: unknown) => end('dropped', cause),
      );
    }
    const reply = broken ?? respond(method, url);
    if (reply.fail === 'hang') return;
    after(reply.delay, () => end(reply.fail === 'drop' ? 'dropped' : networkResponse(request, reply)));
  };
  const delay = hooks.networkDelay?.();
  if (delay) after(delay, answer);
  else answer();
}

export function fetch(...args: [input?: unknown, init?: RequestOptions]): Promise<Response> {
  const { promise, resolve, reject } = Promise.withResolvers<Response>();
  try {
    const prefix = failedToExecute('fetch', 'Window');
    requireArguments(prefix, 1, args.length);
    hooks.checkFetchInput?.(args[0]);
    const request = new Request(args[0], args[1], prefix);
    const { signal } = request;
    signal.throwIfAborted();
    // Made now, so that its stack shows the call.
    const failure = networkFailure('connection');
    const onEnd = (response?: Response, cause?: unknown): void => {
      if (response) resolve(response);
      else if (signal.aborted) reject(signal.reason);
      else reject(hooks.networkError?.('request', request.url, cause, failure) ?? failure);
    };
    send(request, onEnd, args[1]);
  } catch (error) {
    reject(error);
  }
  return promise;
}

export function sendBeacon(...args: [url?: unknown, data?: unknown]): boolean {
  const prefix = failedToExecute('sendBeacon', 'Navigator');
  requireArguments(prefix, 1, args.length);
  const [address, body = null] = args;
  const url = parseUrl(`${address}`, PAGE_URL);
  if (!url) throw new TypeError(`${prefix}The URL argument is ill-formed or unsupported.`);
  if (!/^https?:$/.test(url.protocol))
    throw new TypeError(`${prefix}Beacons are only supported over HTTP(S).`);
  const size = body === null ? 0 : utf8Length(extractBody(body).text);
  if (beaconBytesInFlight + size > BEACON_QUOTA) return false;
  beaconBytesInFlight += size;
  send(new Request(url.href, { method: 'POST', body }), () => (beaconBytesInFlight -= size));
  return true;
}

expose({ scriptNetwork: (script: NetworkScript) => setNetwork(script, PRACTICE_API) });
