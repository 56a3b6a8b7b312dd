// A failure of your own archive is being retried as if the provider had failed.
// Check what the error is before you look at its kind.
// @summary Retrying a failure of the archive as if the provider had failed.
export class ProviderError extends Error {
  name = 'ProviderError';

  constructor(provider, kind, { status, retryAfterMs, ...options } = {}) {
    super(`${provider} failed: ${kind} ${status ?? ''}`.trim(), options);
    this.provider = provider;
    this.kind = kind;
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }
}

async function download({ name, url }) {
  const signal = AbortSignal.timeout(5000);
  try {
    const response = await fetch(url, { signal });
    return { response, body: await response.text() };
  } catch (cause) {
    const kind = signal.aborted ? 'timeout' : 'network';
    throw new ProviderError(name, kind, { cause });
  }
}

export async function capture(provider, archive) {
  const { response, body } = await download(provider);
  const { status } = response;
  await archive.add(provider.name, { status, body });
  if (!response.ok) {
    const header = response.headers.get('Retry-After') ?? '';
    const retryAfterMs = /^\d+$/.test(header) ? header * 1000 : undefined;
    throw new ProviderError(provider.name, 'http', { status, retryAfterMs });
  }
}

const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function isTransient(error) {
  return error.kind !== 'http' || TRANSIENT_STATUSES.includes(error.status);
}

async function captureWithRetry(provider, archive) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await capture(provider, archive);
    } catch (error) {
      if (attempt === 3 || !isTransient(error)) throw error;
      const wait = error.retryAfterMs ?? 1000 * 2 ** (attempt - 1);
      if (wait > 30_000) throw error;
      await sleep(wait);
    }
  }
}

export async function captureAll(providers, archive) {
  const results = await Promise.allSettled(
    providers.map((provider) => captureWithRetry(provider, archive)),
  );
  const captured = [];
  const failed = [];
  for (const [index, { status, reason }] of results.entries()) {
    if (status === 'fulfilled') captured.push(providers[index].name);
    else if (reason instanceof ProviderError) failed.push(reason);
    else throw reason;
  }
  return { captured, failed };
}

function readReply({ name, listKey }, { status, body }) {
  if (status < 200 || status > 299) return {};
  let data;
  try {
    data = JSON.parse(body);
  } catch (cause) {
    return { error: new ProviderError(name, 'parse', { cause }) };
  }
  const entries = data?.[listKey];
  if (Array.isArray(entries)) return { entries };
  return { error: new ProviderError(name, 'parse') };
}

async function readFeed(provider, archive, captureError) {
  const replies = await archive.list(provider.name);
  let error = captureError;
  for (const reply of replies.toReversed()) {
    const { entries, error: replyError } = readReply(provider, reply);
    if (entries) {
      const feed = { provider: provider.name, entries };
      if (!error) return { ...feed, state: 'fresh' };
      return { ...feed, state: 'stale', savedAt: reply.savedAt, error };
    }
    error ??= replyError;
  }
  return { provider: provider.name, entries: [], state: 'missing', error };
}

export async function loadFeeds(providers, archive) {
  const { failed } = await captureAll(providers, archive);
  return Promise.all(
    providers.map((provider) => {
      const error = failed.find((each) => each.provider === provider.name);
      return readFeed(provider, archive, error);
    }),
  );
}
