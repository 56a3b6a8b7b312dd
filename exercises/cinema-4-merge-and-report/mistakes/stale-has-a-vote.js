// Old data is overruling what a provider said today. Look at stale records only
// when the fresh ones have nothing for that field.
// @summary Counting stale records alongside fresh ones, so that old data can
// win.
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
  if (!(error instanceof ProviderError)) return false;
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

const text = (value) => (typeof value === 'string' ? value.trim() : undefined);
const isBlank = (value) =>
  value === undefined || value === null || text(value) === '';
const positive = (value) =>
  typeof value === 'number' && value > 0 ? value : undefined;

const SHAPES = {
  rialto: {
    pick: (entry) => [entry.id, entry.title, entry.runtime, entry.synopsis],
    toMinutes: positive,
  },
  reel: {
    pick: (entry) => [entry.ids?.film, entry.name, entry.length, entry.plot],
    toMinutes: (value) =>
      positive(Number(text(value)?.match(/^(\d+) min$/)?.[1])),
  },
  usher: {
    pick: (entry) => [entry.film_id, entry.label, entry.seconds, entry.blurb],
    toMinutes: (value) => positive(value) && positive(Math.round(value / 60)),
  },
};

function normalise(provider, entry) {
  if (!Object.hasOwn(SHAPES, provider)) {
    throw new TypeError(`Unknown provider: ${provider}`);
  }
  const shape = SHAPES[provider];
  const [id, title, length, synopsis] = shape.pick(entry ?? {});
  if (!text(title)) throw new ProviderError(provider, 'entry');

  const record = { provider, title: text(title), unreadable: [] };
  if (!isBlank(id)) record.filmId = String(id);
  const read = (field, raw, convert) => {
    if (isBlank(raw)) return;
    const value = convert(raw);
    if (value === undefined) record.unreadable.push(field);
    else record[field] = value;
  };
  read('minutes', length, shape.toMinutes);
  read('synopsis', synopsis, text);
  return record;
}

export function matchFilms(feeds) {
  const films = new Map();
  const waiting = [];
  const rejected = [];
  for (const { provider, entries } of feeds) {
    for (const entry of entries) {
      let record;
      try {
        record = normalise(provider, entry);
      } catch (error) {
        if (!(error instanceof ProviderError)) throw error;
        rejected.push({ entry, error });
        continue;
      }
      const { filmId } = record;
      if (filmId === undefined) waiting.push(record);
      else films.set(filmId, [...(films.get(filmId) ?? []), record]);
    }
  }
  return { films, waiting, rejected };
}

const SCORES = {
  title: (value) => -value.length,
  minutes: (value, all) => all.filter((other) => other === value).length,
  synopsis: (value) => value.length,
};

function choose(field, records, stale) {
  const known = records.filter((record) => record[field] !== undefined);
  const fresh = known.filter(({ provider }) => !stale.includes(provider));
  const values = known.map((each) => each[field]);
  const score = (value) => SCORES[field](value, values);
  return values.reduce(
    (best, value) => (score(value) > score(best) ? value : best),
    values[0],
  );
}

function whyMissing(field, records, feed) {
  if (feed.state === 'missing') return 'unavailable';
  const record = records.find(({ provider }) => provider === feed.provider);
  if (!record) return 'unmatched';
  return record.unreadable.includes(field) ? 'unreadable' : 'blank';
}

export async function buildListings(providers, archive) {
  const feeds = await loadFeeds(providers, archive);
  const errors = feeds.flatMap(({ error }) => error ?? []);
  if (feeds.every(({ state }) => state === 'missing')) {
    throw new AggregateError(errors, 'No provider has any listings');
  }
  const stale = feeds
    .filter(({ state }) => state === 'stale')
    .map(({ provider }) => provider);
  const { films, waiting, rejected } = matchFilms(feeds);

  const listings = [];
  const gaps = [];
  for (const [filmId, records] of films) {
    const listing = { filmId };
    for (const field of Object.keys(SCORES)) {
      listing[field] = choose(field, records, stale) ?? null;
      if (listing[field] !== null) continue;
      const reasons = feeds.map((feed) => [
        feed.provider,
        whyMissing(field, records, feed),
      ]);
      gaps.push({ filmId, field, reasons: Object.fromEntries(reasons) });
    }
    listings.push(listing);
  }
  return { listings, report: { gaps, stale, errors, waiting, rejected } };
}
