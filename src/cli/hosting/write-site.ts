import { recordBuild } from './build-record.ts';

export const DEFAULT_OUT = '_site';

export async function writeSite(
  site: { root: string; out: string; base: string },
  fingerprint: string,
): Promise<void> {
  const { buildSite } = await import('../../build/build-site.ts');
  await buildSite(site);
  recordBuild(site.out, fingerprint, site.base);
}
