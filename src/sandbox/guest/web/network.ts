/** `fetch` and `sendBeacon` over the simulated network. */
import { PRACTICE_API } from '../../network/practice-api.ts';
import { createResponder, type ResolvedReply } from '../../network/script.ts';
import type { NetworkScript } from '../../types.ts';
import { announce, type RequestInfo } from '../activity.ts';
import { expose } from '../bridge.ts';
import { networkFailure } from '../errors/network-failure.ts';
import { cancelTask, now, queueTask } from '../loop.ts';
import { whenAborted } from './abort.ts';
import { bodyOf, extractBody } from './body.ts';
import { utf8Length } from './encoding.ts';
import { failedToExecute, requireArguments } from './idl.ts';
import { Request, type RequestOptions } from './request.ts';
import { networkResponse, type Response } from './response.ts';
import { PAGE_URL, parseUrl } from './url.ts';

const BEACON_QUOTA = 64 * 1024;

let respond = createResponder(PRACTICE_API);
let lastRequestId = 0;
let beaconBytesInFlight = 0;

/** Replaces every route, the practice API included. */
export function setNetwork(...scripts: NetworkScript[]): void {
  respond = createResponder(...scripts);
}

/** Calls `onEnd` once: with the reply, or with nothing if the connection drops or the request is aborted. */
function send(request: Request, onEnd: (reply?: ResolvedReply) => void): void {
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
  const reply = respond(method, url);
  let hasEnded = false;
  const end = (outcome: number | 'dropped' | 'aborted'): void => {
    if (hasEnded) return;
    hasEnded = true;
    announce({ type: 'response', request: info, outcome });
    onEnd(typeof outcome === 'number' ? reply : undefined);
  };
  const task =
    reply.fail === 'hang'
      ? undefined
      : queueTask(() => end(reply.fail === 'drop' ? 'dropped' : reply.status), reply.delay, true);
  whenAborted(signal, () => {
    if (task) cancelTask(task);
    end('aborted');
  });
}

export function fetch(...args: [input?: unknown, init?: RequestOptions]): Promise<Response> {
  const { promise, resolve, reject } = Promise.withResolvers<Response>();
  try {
    const prefix = failedToExecute('fetch', 'Window');
    requireArguments(prefix, 1, args.length);
    const request = new Request(args[0], args[1], prefix);
    const { signal } = request;
    signal.throwIfAborted();
    // Made now, so that its stack shows the call.
    const failure = networkFailure('connection');
    send(request, (reply) =>
      reply ? resolve(networkResponse(request, reply)) : reject(signal.aborted ? signal.reason : failure),
    );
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
