// A timeout is reported as a network failure. An aborted request rejects too,
// so the `catch` has to tell the two apart.
// @summary Reporting a timeout as a network failure.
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
    return { response, body: await response.text() };
  } catch (cause) {
    const kind = 'network';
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
