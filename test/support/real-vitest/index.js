import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const checkout = join(import.meta.dirname, '../../..');

/**
 * Runs many small projects under real Vitest. Each is `{ files, testFiles, timeout?, bail?, runtime? }`, and gives
 * `{ status, tests: [{ name, status, message }], errors }`.
 */
export async function runUnderVitest(projects) {
  const results = new Map();
  for (const [hasPage, group] of Map.groupBy(projects, ({ runtime }) => runtime === 'page')) {
    const reports = await runInOneWorker(group, hasPage ? ['page'] : []);
    group.forEach((project, index) => results.set(project, reports[index]));
  }
  return projects.map((project) => results.get(project));
}

async function runInOneWorker(projects, runtime) {
  // Inside the checkout, where `faultline/testing` and the installed packages resolve.
  await mkdir(join(checkout, '.faultline'), { recursive: true });
  const root = await mkdtemp(join(checkout, '.faultline/vitest-'));
  try {
    const settings = {};
    for (const [index, { files, testFiles, timeout, bail }] of projects.entries()) {
      for (const [name, source] of Object.entries(files)) {
        await mkdir(dirname(join(root, `${index}`, name)), { recursive: true });
        await writeFile(join(root, `${index}`, name), source);
      }
      for (const name of testFiles) settings[join(root, `${index}`, name)] = { timeout, bail };
    }
    await writeFile(join(root, 'settings.json'), JSON.stringify(settings));
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')),
    );
    await promisify(execFile)(process.execPath, [join(import.meta.dirname, 'main.js'), root, ...runtime], {
      env,
      maxBuffer: 1 << 26,
    });
    const results = JSON.parse(await readFile(join(root, 'results.json'), 'utf8'));

    return projects.map(({ testFiles }, index) => {
      const own = testFiles.map((name) => results[join(root, `${index}`, name)]);
      const tests = own.flatMap((file) => file.tests);
      const errors = own.flatMap((file) => file.errors);
      const hasFailed = errors.length > 0 || tests.some(({ status }) => status === 'fail');
      return { status: hasFailed ? 'fail' : 'pass', tests, errors };
    });
  } finally {
    await rm(root, { recursive: true });
  }
}
