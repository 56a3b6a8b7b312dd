import { join } from 'node:path';
import { packageRoot } from '../package-root.ts';
import { assetFolder } from './assets.ts';
import { SiteError } from './errors.ts';

/** Writes the service worker of a finished site. Nothing in the folder may change afterwards. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const [{ getManifest }, { build }] = await Promise.all([import('workbox-build'), import('esbuild')]);
  const { manifestEntries = [], warnings } = await getManifest({
    globDirectory: folder,
    globPatterns: ['**/*'],
    // Hosts answer 404.html with that status, and the site has a search box of its own.
    globIgnores: ['404.html', 'pagefind/pagefind-{ui,modular-ui,component-ui,highlight}.*'],
    dontCacheBustURLsMatching: new RegExp(`^(_astro|${assetFolder})/`),
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
  });
  if (warnings.length > 0)
    throw new SiteError(`The site's files could not be listed for use offline: ${warnings.join(' ')}`);

  const manifest = manifestEntries
    .sort((a, b) => (a.url < b.url ? -1 : 1))
    .map(({ url, revision }) => ({
      // Pages are asked for as links name them: some hosts redirect or refuse index.html.
      url: `./${encodeURI(url).replace(/[#?]/g, encodeURIComponent)}`.replace(/\/index\.html$/, '/'),
      revision,
    }));
  await build({
    entryPoints: [join(packageRoot, 'src/site/offline/service-worker.ts')],
    outfile: join(folder, 'service-worker.js'),
    define: { MANIFEST: JSON.stringify(manifest), 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'silent',
  });
}
