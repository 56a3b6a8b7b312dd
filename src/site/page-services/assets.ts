import type { GradingPlan } from '../../grader/types.ts';
import type { Declarations } from '../../sandbox/languages/types.ts';
import type { Files } from '../../sandbox/types.ts';
import type { WithPackageAssets } from '../built-course/types.ts';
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

/** Fetches the packages of a request or a plan. */
export async function resolveRequest<T extends WithPackageAssets<object>>({
  packageAssets = {},
  ...rest
}: T): Promise<Omit<T, 'packageAssets'> & { packages: Files }> {
  const modules = Object.entries(packageAssets).map(async ([name, path]) => [
    name,
    await fetchAsset<string>(path),
  ]);
  return { ...rest, packages: Object.fromEntries(await Promise.all(modules)) };
}

export async function fetchPlan(path: string): Promise<GradingPlan> {
  const { declarationsAsset, ...rest } = await fetchAsset<
    WithPackageAssets<GradingPlan> & { declarationsAsset?: string }
  >(path);
  const [plan, declarations] = await Promise.all([
    resolveRequest(rest),
    declarationsAsset === undefined ? undefined : fetchAsset<Declarations>(declarationsAsset),
  ]);
  return { ...plan, declarations };
}
