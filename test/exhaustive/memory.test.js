import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { guestPlugin } from '../../scripts/guest-plugin.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('memory has not grown after 1,000 runs, failing ones among them', async () => {
  const entryPoints = [path('../sandbox/fixtures/many-runs.js')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    plugins: [guestPlugin],
  });
  const args = ['--expose-gc', '--input-type=module', '-', path('../../dist/quickjs.wasm')];
  const { before, after, statuses } = JSON.parse(
    execFileSync(process.execPath, args, { input: outputFiles[0].text }),
  );

  expect(statuses).toEqual({ ok: 240, uncaught: 708, 'syntax-error': 240, limit: 12 });
  // The host's compiler keeps a little more optimised code as time goes on.
  expect(after - before).toBeLessThan(1024 * 1024);
});
