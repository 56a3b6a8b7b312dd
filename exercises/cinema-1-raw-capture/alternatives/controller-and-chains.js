// Uses an `AbortController` and promise chains, and turns each `ProviderError`
// into a value so that `Promise.all` rejects as soon as the archive fails.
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
  throw new ProviderError({ provider, kind: 'http', status: response.status });
}

export async function captureAll(providers, archive) {
  const outcomes = await Promise.all(
    providers.map((provider) =>
      capture(provider, archive).then(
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
