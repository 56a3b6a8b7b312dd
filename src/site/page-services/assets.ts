import type { Files, RunRequest } from '../../sandbox/types.ts';
import type { PageRequest } from '../built-course/types.ts';
import { href } from '../settings.ts';

export class AssetError extends Error {
  override name = 'AssetError';
}

const requests = new Map<string, Promise<unknown>>();

async function download(path: string): Promise<unknown> {
  try {
    const response = await fetch(href(path));
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return await response.json();
  } catch (cause) {
    requests.delete(path);
    throw new AssetError(`${href(path)} could not be loaded. If the course was updated, reload the page.`, {
      cause,
    });
  }
}

/** A JSON asset, fetched once. A failure is not remembered, so asking again retries. */
export function fetchAsset<T>(path: string): Promise<T> {
  if (!requests.has(path)) requests.set(path, download(path));
  return requests.get(path) as Promise<T>;
}

export async function resolveRequest({ packagesAsset, ...request }: PageRequest): Promise<RunRequest> {
  return packagesAsset ? { ...request, packages: await fetchAsset<Files>(packagesAsset) } : request;
}
