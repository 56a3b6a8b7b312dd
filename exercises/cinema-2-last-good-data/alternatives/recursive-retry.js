// Recurses through a list of waits and finds the fallback with `findLast`,
// which separates judging this run from searching the earlier ones.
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
