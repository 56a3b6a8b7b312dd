/** `node:url` and `node:querystring`. */
import { codedError, invalidType, requireString } from './errors.ts';
import { path } from './path.ts';

const { URL: WebUrl, URLSearchParams } = globalThis;

export const invalidUrl = (input: string, base?: string): Error =>
  Object.assign(
    new TypeError('Invalid URL'),
    { code: 'ERR_INVALID_URL', input },
    base === undefined ? {} : { base },
  );

/** The web's own class, but it fails in Node's words. */
export const URL = new Proxy(WebUrl, {
  construct(target, [input, base]: [string, string?], newTarget) {
    if (!WebUrl.canParse(`${input}`, base))
      throw invalidUrl(`${input}`, base === undefined ? base : `${base}`);
    return Reflect.construct(target, [input, base], newTarget);
  },
});

export function fileURLToPath(given: unknown): string {
  const url = typeof given === 'string' ? new URL(given) : given;
  if (!(url instanceof WebUrl)) throw invalidType('path', 'of type string or an instance of URL', given);
  if (url.protocol !== 'file:')
    throw codedError(TypeError, 'ERR_INVALID_URL_SCHEME', 'The URL must be of scheme file');
  return decodeURIComponent(url.pathname);
}

type Query = Record<string, string | string[]>;

function parseQuery(text = ''): Query {
  const query: Query = Object.create(null);
  for (const [key, value] of new URLSearchParams(`&${text ?? ''}`))
    query[key] = key in query ? [query[key] as string, value].flat() : value;
  return query;
}

const formatQuery = (query: Record<string, unknown> = {}): string =>
  Object.entries(query)
    .flatMap(([key, values]) =>
      [values]
        .flat()
        .map(
          (value) =>
            `${encodeURIComponent(key)}=${typeof value === 'object' || value === undefined ? '' : encodeURIComponent(String(value))}`,
        ),
    )
    .join('&');

export const querystring = {
  parse: parseQuery,
  decode: parseQuery,
  stringify: formatQuery,
  encode: formatQuery,
  escape: encodeURIComponent,
  unescape: decodeURIComponent,
};

const URL_PARTS =
  /^([a-z][a-z\d+.-]*:)?(?:(?<=:)(\/\/)(?:([^@/]*)@)?(([^/:?#]*)(?::(\d+))?))?([^?#]*)(\?[^#]*)?(#.*)?$/is;

/** What the old `url.parse` returns. */
class Url {
  constructor(text = '', parsesQuery = false) {
    const [
      ,
      protocol = null,
      slashes,
      auth = null,
      host = null,
      hostname = null,
      port = null,
      rest,
      search = null,
      hash = null,
    ] = URL_PARTS.exec(text.trim()) ?? [];
    const pathname = rest || (host ? '/' : null);
    const query = parsesQuery ? parseQuery(search?.slice(1)) : (search?.slice(1) ?? null);
    const parts = {
      protocol,
      slashes: slashes ? true : null,
      auth,
      host,
      port,
      hostname,
      hash,
      search,
      query,
      pathname,
    };
    Object.assign(this, parts, { path: `${pathname ?? ''}${search ?? ''}` || null, href: format(parts) });
  }

  format(): string {
    return format(this);
  }
}

function format(given: unknown): string {
  if (typeof given === 'string' || given instanceof WebUrl) return String(given);
  const {
    protocol,
    auth,
    hostname,
    port,
    host = hostname && [hostname, port].filter(Boolean).join(':'),
    pathname,
    search,
    query,
    hash,
  } = given as Record<string, string | undefined>;
  const tail =
    search ?? (typeof query === 'object' && query ? `?${formatQuery(query)}`.replace(/^\?$/, '') : '');
  return [protocol?.replace(/:?$/, ':'), host && '//', auth && `${auth}@`, host, pathname, tail, hash].join(
    '',
  );
}

export const url = {
  URL,
  URLSearchParams,
  Url,
  format,
  fileURLToPath,
  pathToFileURL: (file: string) =>
    new URL(`file://${encodeURI(path.resolve(file)).replace(/[?#]/g, encodeURIComponent)}`),
  parse(text: unknown, parsesQuery?: boolean): Url {
    requireString('url', text);
    return new Url(text, parsesQuery);
  },
};
