import { createServer } from 'node:http';
import { join } from 'node:path';
import { loadConfig } from '../../course/load-config.ts';
import { packageRoot } from '../../package-root.ts';
import { findCourse } from '../find-course.ts';
import { baseOfFreshBuild, fingerprintOf } from '../hosting/build-record.ts';
import { listen, LOOPBACK } from '../hosting/listen.ts';
import { staticSite } from '../hosting/static-site.ts';
import { DEFAULT_OUT, writeSite } from '../hosting/write-site.ts';
import { print } from '../terminal.ts';
import { userCache } from '../user-cache.ts';

export async function serve(options: { port: number }): Promise<void> {
  const server = createServer((_request, response) => {
    response.writeHead(503, { 'content-type': 'text/plain', 'retry-after': '3', refresh: '3' });
    response.end('The site is being built.');
  });
  // Before the build, so that a port in use is reported at once.
  const port = await listen(server, options.port);
  try {
    const { title, out, base } = await upToDateSite();
    server.removeAllListeners('request').on('request', staticSite(out, base));
    print(`${title} is at http://${LOOPBACK}:${port}${base}`);
    print('Press Ctrl+C to stop.');
  } catch (error) {
    server.close().closeAllConnections();
    throw error;
  }
}

async function upToDateSite(): Promise<{ title: string; out: string; base: string }> {
  const own = findCourse();
  const root = own ?? packageRoot;
  const config = loadConfig(root);
  const out = own ? join(own, DEFAULT_OUT) : userCache('site');

  const fingerprint = fingerprintOf(root, config);
  const built = baseOfFreshBuild(out, fingerprint);
  if (built === undefined) {
    print('Building the site…');
    await writeSite({ root, out, base: config.base }, fingerprint);
  }
  return { title: config.title, out, base: built ?? config.base };
}
