// `fetch` resolves when the headers arrive. The connection can still break or
// stall while you read the body.
// @summary Not awaiting the body inside the `try`, so that its failure escapes
// unwrapped.
export class ProviderError extends Error {
  name = 'ProviderError';

  constructor(provider, kind, { status, ...options } = {}) {
    super(`${provider} failed: ${kind} ${status ?? ''}`.trim(), options);
    this.provider = provider;
    this.kind = kind;
    this.status = status;
  }
}

async function download({ name, url }) {
  const signal = AbortSignal.timeout(5000);
  try {
    const response = await fetch(url, { signal });
    return response.text().then((body) => ({ response, body }));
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
    throw new ProviderError(provider.name, 'http', { status });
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
