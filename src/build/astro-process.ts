import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build } from 'esbuild';
import { packageRoot } from '../package-root.ts';
import type { SiteSettings } from '../site/settings.ts';
import { SiteError } from './errors.ts';
import { moduleFolders } from './scratch.ts';

export interface AstroProcess {
  /** Where the live preview listens. */
  port?: number;
  stop(): Promise<void>;
}

interface Reply {
  port?: number;
  failure?: { message: string; stack?: string; file?: string };
}

/** Inherited from a test runner or an outer build, these would change what Astro builds. */
const foreignVariables = /^(NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR|VITEST.*)$/;

/**
 * Builds the pages, or with a port starts serving them. Astro depends on the working directory and changes
 * globals, so it gets a process of its own.
 */
export async function startAstro(
  scratch: string,
  settings: SiteSettings,
  port?: number,
): Promise<AstroProcess> {
  const outfile = join(scratch, 'astro-main.js');
  const entryPoints = [join(packageRoot, 'src/build/astro-main.js')];
  await build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreignVariables.test(name))),
    ASTRO_TELEMETRY_DISABLED: '1',
    FAULTLINE_MODULE_FOLDERS: JSON.stringify(moduleFolders),
  };
  const child = fork(outfile, {
    cwd: scratch,
    env,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let log = '';
  child.stderr?.on('data', (chunk: Buffer) => (log = (log + String(chunk)).slice(-8000)));
  const exited = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };

  child.send({ settings, port });
  const reply = await Promise.race([
    once(child, 'message').then(([message]) => message as Reply),
    exited.then(() => undefined),
  ]);
  if (reply && !reply.failure) return { port: reply.port, stop };

  await stop();
  const { file, message } = reply?.failure ?? { message: log || 'Astro ended without a message.' };
  const page = /Caught error rendering (\S+):/.exec(stripVTControlCharacters(log))?.[1];
  const detail = stripVTControlCharacters([file ?? page, message].filter(Boolean).join(': ')).replaceAll(
    join(scratch, '/'),
    '',
  );
  throw new SiteError(`The pages could not be rendered. ${detail}`, { cause: { ...reply?.failure, log } });
}
