// Sorts each field's candidates and takes the first, relying on stable sorting
// for ties, so each rule reads as one comparison.
export class ProviderError extends Error {
  constructor(fields, options) {
    super(`No listings from ${fields.provider}`, options);
    Object.assign(this, { name: 'ProviderError' }, fields);
  }
}

export async function capture({ name: provider, url }, archive) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 5000);
  const [response, body] = await fetch(
    new Request(url, { signal: controller.signal }),
  )
    .then((reply) => Promise.all([reply, reply.text()]))
    .catch((cause) => {
      const kind = cause.name === 'AbortError' ? 'timeout' : 'network';
      throw new ProviderError({ provider, kind }, { cause });
    })
    .finally(() => clearTimeout(timer));
  await archive.add(provider, { status: response.status, body });
  if (response.ok) return body;
  throw new ProviderError({
    provider,
    kind: 'http',
    status: response.status,
    headers: response.headers,
  });
}

export async function captureAll(providers, archive) {
  const outcomes = await Promise.all(
    providers.map((provider) =>
      persist(provider, archive, [1000, 2000]).then(
        () => provider.name,
        (error) => {
          if (error instanceof ProviderError) return error;
          throw error;
        },
      ),
    ),
  );
  return {
    captured: outcomes.filter((outcome) => typeof outcome === 'string'),
    failed: outcomes.filter((outcome) => typeof outcome !== 'string'),
  };
}

function persist(provider, archive, [backOff, ...later]) {
  return capture(provider, archive).catch(async (error) => {
    if (!(error instanceof ProviderError) || !backOff) throw error;
    if (
      error.kind === 'http' &&
      ![408, 429, 500, 502, 503, 504].includes(error.status)
    )
      throw error;
    const seconds = Number(
      error.headers?.get('retry-after')?.match(/^\d+$/)?.[0],
    );
    if (seconds > 30) throw error;
    const wait = Number.isNaN(seconds) ? backOff : seconds * 1000;
    await new Promise((resolve) => setTimeout(resolve, wait));
    return persist(provider, archive, later);
  });
}

function parse(provider, body) {
  try {
    const list = JSON.parse(body)[provider.listKey];
    if (!Array.isArray(list)) throw new TypeError('No list');
    return list;
  } catch (cause) {
    return new ProviderError(
      { provider: provider.name, kind: 'parse' },
      { cause },
    );
  }
}

export async function loadFeeds(providers, archive) {
  const { failed } = await captureAll(providers, archive);
  const feeds = [];
  for (const source of providers) {
    const provider = source.name;
    const replies = await archive.list(provider);
    const latest =
      failed.find((error) => error.provider === provider) ??
      parse(source, replies.at(-1).body);
    if (Array.isArray(latest)) {
      feeds.push({
        provider,
        state: 'fresh',
        entries: latest,
        savedAt: replies.at(-1).savedAt,
      });
      continue;
    }
    const good = replies.findLast(
      ({ status, body }) =>
        Math.floor(status / 100) === 2 && Array.isArray(parse(source, body)),
    );
    feeds.push({
      provider,
      state: good ? 'stale' : 'missing',
      entries: good ? parse(source, good.body) : [],
      savedAt: good?.savedAt,
      error: latest,
    });
  }
  return feeds;
}

const clean = (value) =>
  typeof value === 'string' ? value.trim() || undefined : (value ?? undefined);

function rename(provider, entry) {
  switch (provider) {
    case 'rialto':
      return {
        id: entry.id,
        title: entry.title,
        time: entry.runtime,
        about: entry.synopsis,
      };
    case 'reel':
      return {
        id: entry.ids?.film,
        title: entry.name,
        time: entry.length,
        about: entry.plot,
      };
    case 'usher':
      return {
        id: entry.film_id,
        title: entry.label,
        time: entry.seconds,
        about: entry.blurb,
      };
    default:
      throw new TypeError(`No reader for ${provider}`);
  }
}

function minutesOf(provider, time) {
  if (provider === 'reel')
    return typeof time === 'string' && /^\d+ min$/.test(time)
      ? parseInt(time)
      : 0;
  if (!Number.isFinite(time)) return 0;
  return provider === 'usher' ? Math.round(time / 60) : time;
}

export function matchFilms(feeds) {
  const rejected = [];
  const records = feeds.flatMap(({ provider, entries }) =>
    entries.flatMap((entry) => {
      const [id, title, time, about] = Object.values(
        rename(provider, Object(entry)),
      ).map(clean);
      if (typeof title !== 'string') {
        rejected.push({
          entry,
          error: new ProviderError({ provider, kind: 'entry' }),
        });
        return [];
      }
      const minutes =
        minutesOf(provider, time) > 0 ? minutesOf(provider, time) : undefined;
      const synopsis = typeof about === 'string' ? about : undefined;
      const unreadable = [];
      if (time !== undefined && !minutes) unreadable.push('minutes');
      if (about !== undefined && !synopsis) unreadable.push('synopsis');
      return {
        provider,
        filmId: id?.toString(),
        title,
        minutes,
        synopsis,
        unreadable,
      };
    }),
  );
  const films = Map.groupBy(records, ({ filmId }) => filmId);
  const waiting = films.get(undefined) ?? [];
  films.delete(undefined);
  return { films, waiting, rejected };
}

export async function buildListings(providers, archive) {
  const feeds = await loadFeeds(providers, archive);
  const states = Object.fromEntries(
    feeds.map((feed) => [feed.provider, feed.state]),
  );
  const errors = feeds
    .filter((feed) => feed.state !== 'fresh')
    .map((feed) => feed.error);
  if (!feeds.some((feed) => feed.state !== 'missing'))
    throw new AggregateError(errors);
  const { films, ...leftOut } = matchFilms(feeds);
  const gaps = [];
  const listings = [...films].map(([filmId, records]) => {
    function candidates(field) {
      for (const state of ['fresh', 'stale']) {
        const values = records
          .filter(
            (record) => states[record.provider] === state && record[field],
          )
          .map((record) => record[field]);
        if (values.length) return values;
      }
      const reasons = {};
      for (const name in states)
        reasons[name] =
          states[name] === 'missing' ? 'unavailable' : 'unmatched';
      for (const { provider, unreadable } of records)
        reasons[provider] = unreadable.includes(field) ? 'unreadable' : 'blank';
      gaps.push({ filmId, field, reasons });
      return [null];
    }
    const votes = [
      ...Map.groupBy(candidates('minutes'), (value) => value).values(),
    ];
    return {
      filmId,
      title: candidates('title').sort((a, b) => a.length - b.length)[0],
      minutes: votes.sort((a, b) => b.length - a.length)[0][0],
      synopsis: candidates('synopsis').sort((a, b) => b.length - a.length)[0],
    };
  });
  const stale = Object.keys(states).filter((name) => states[name] === 'stale');
  return { listings, report: { gaps, stale, errors, ...leftOut } };
}
