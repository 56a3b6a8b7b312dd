// The archive can throw a `TypeError` too, and then the provider gets the
// blame. Know a network failure by where it happened: keep `archive.add` out of
// that `try`.
// @summary Treating every `TypeError` as a network failure, even one from the
// archive.
export class ProviderError extends Error {
  name = 'ProviderError';

  constructor(provider, kind, { status, ...options } = {}) {
    super(`${provider} failed: ${kind} ${status ?? ''}`.trim(), options);
    this.provider = provider;
    this.kind = kind;
    this.status = status;
  }
}

export async function capture({ name, url }, archive) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(5000) });
    const { status } = response;
    await archive.add(name, { status, body: await response.text() });
    if (!response.ok) throw new ProviderError(name, 'http', { status });
  } catch (cause) {
    if (cause.name === 'TimeoutError') throw new ProviderError(name, 'timeout');
    if (cause instanceof TypeError)
      throw new ProviderError(name, 'network', { cause });
    throw cause;
  }
}

export async function captureAll(providers, archive) {
  const results = await Promise.allSettled(
    providers.map((provider) => capture(provider, archive)),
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
