/** Chooses scripted replies. Pure, so that it serves the sandbox and real Vitest alike. */
import type { NetworkReply, NetworkScript } from '../types.ts';

export const PAGE_ORIGIN = 'https://practice.example';

/** A reply with its defaults filled in and its body as text. */
export interface ResolvedReply {
  status: number;
  headers: Record<string, string>;
  body: string;
  delay: number;
  fail?: NetworkReply['fail'];
}

export type Responder = (method: string, url: string) => ResolvedReply;

interface Route {
  method?: string;
  pattern: RegExp;
  hasQuery: boolean;
  replies: NetworkReply[];
  served: number;
}

const REPLY_FIELDS = ['status', 'headers', 'json', 'text', 'delay', 'fail'];

function checkReply(route: string, reply: NetworkReply): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`The network route "${route}" ${fault}.`);
  };
  if (typeof reply !== 'object' || reply === null) refuse('needs a reply such as { status: 200, json: … }');
  const unknown = Object.keys(reply).find((field) => !REPLY_FIELDS.includes(field));
  if (unknown) refuse(`has an unknown field "${unknown}". Use ${REPLY_FIELDS.join(', ')}`);
  if (reply.fail && !['drop', 'hang', 'body', 'stall'].includes(reply.fail))
    refuse(`has fail: "${reply.fail}". Use drop, hang, body or stall`);
  if (reply.status !== undefined && !(reply.status >= 200 && reply.status <= 599))
    refuse(`has status ${reply.status}. Use 200 to 599`);
}

function parseRoute(route: string, given: NetworkReply | NetworkReply[]): Route {
  const [, method, address] = /^(?:([A-Z]+) +)?(\/\S*|https?:\/\/\S+|\*)$/.exec(route) ?? [];
  if (!address)
    throw new TypeError(
      `The network route "${route}" is not a path or a URL. Write it as "/api/stock" or "GET /api/stock".`,
    );
  const replies = Array.isArray(given) ? given : [given];
  if (replies.length === 0)
    throw new TypeError(`The network route "${route}" has no replies. Give it at least one.`);
  for (const reply of replies) checkReply(route, reply);
  const url = address.startsWith('/') ? PAGE_ORIGIN + address : address.replace(/^https?:\/\/[^/*]+$/, '$&/');
  const pattern = new RegExp(`^${url.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')}$`);
  return { method, pattern, hasQuery: address.includes('?'), replies, served: 0 };
}

function resolveReply({
  status = 200,
  headers = {},
  json,
  text,
  delay = 0,
  fail,
}: NetworkReply): ResolvedReply {
  const body = json === undefined ? (text ?? '') : JSON.stringify(json);
  const hasType = Object.keys(headers).some((name) => name.toLowerCase() === 'content-type');
  const type = json !== undefined ? 'application/json' : /^\s*</.test(body) ? 'text/html' : 'text/plain';
  return {
    status,
    headers: hasType || !body ? headers : { 'content-type': type, ...headers },
    body,
    delay,
    fail,
  };
}

function findRoute(routes: Route[], method: string, url: string): Route | undefined {
  const withQuery = url.replace(/#.*/, '');
  const bare = withQuery.replace(/\?.*/, '');
  return routes.find(
    (each) => (each.method ?? method) === method && each.pattern.test(each.hasQuery ? withQuery : bare),
  );
}

const parseScript = (script: NetworkScript): Route[] =>
  Object.entries(script).map(([route, replies]) => parseRoute(route, replies));

export const hasRoute = (script: NetworkScript, method: string, url: string): boolean =>
  findRoute(parseScript(script), method, url) !== undefined;

/** Routes are tried in the order written, script after script. Throws a `TypeError` that names a faulty route. */
export function createResponder(...scripts: NetworkScript[]): Responder {
  const routes = scripts.flatMap(parseScript);
  return (method, url) => {
    const route = findRoute(routes, method, url);
    if (route)
      return resolveReply(route.replies[Math.min(route.served++, route.replies.length - 1)] as NetworkReply);
    return resolveReply(
      url.startsWith(`${PAGE_ORIGIN}/`) ? { status: 404, text: 'Not Found' } : { fail: 'drop' },
    );
  };
}
