import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../src/package-root.ts';
import { exerciseOn, press, setCode } from '../browser/support/actions.js';
import { serveFolder } from '../browser/support/static-server.js';
import { useBrowser } from '../browser/support/use-site.js';
import { execute, shellEnvironment, startServer } from '../support/command-line.js';
import { folderWith } from '../support/course-folder.js';

const browser = useBrowser();
const slow = { timeout: 600_000 };
const env = {
  ...shellEnvironment,
  XDG_CACHE_HOME: folderWith(),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  // Were the install to fail, npx must not fetch some other package of the same name.
  npm_config_yes: 'false',
};

const guide = readFileSync(join(packageRoot, 'docs/first-course.md'), 'utf8');
const fences = (language) => [...guide.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))];
const [starting, finishing] = fences('sh').map(([, lines]) => lines.trim().split('\n'));
const [[, answer]] = fences('js');

async function succeed(cwd, line, values = {}) {
  const [program, ...args] = line.split(' ').map((word) => values[word] ?? word);
  const result = await execute(program, args, { cwd, env });
  expect(result.code, `${line}\n${result.stdout}${result.stderr}`).toBe(0);
  return result;
}

/** Starts the launcher as npx would, but directly, so that there is one process to stop. */
function start(installedIn, cwd, command) {
  const launcher = join(installedIn, 'node_modules/faultline/bin/faultline.js');
  return startServer('node', [launcher, command, '--port', '0'], { cwd, env });
}

async function solveNewExercise(url) {
  const page = await browser.newPage();
  await page.goto(`${url}basics/catching-an-error/`);
  const exercise = exerciseOn(page, 'load-profile');
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('failed');
  await setCode(exercise, answer);
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
}

describe('installed from npm pack', () => {
  const folder = folderWith();

  test('the guide leads from nothing to a graded exercise in four commands', slow, async () => {
    const packs = folderWith();
    await succeed(packageRoot, 'npm pack --pack-destination PACKS', { PACKS: packs });
    const FAULTLINE = join(packs, readdirSync(packs)[0]);

    expect(starting.slice(3)).toEqual(['npx faultline dev']);
    for (const line of starting.slice(0, 3)) await succeed(folder, line, { FAULTLINE });
    await solveNewExercise((await start(folder, folder, 'dev')).url);
  });

  test('the rest of the guide gives a site, which serve does not build again', slow, async () => {
    for (const line of finishing) await succeed(folder, line);
    const { url, output } = await start(folder, folder, 'serve');
    expect(output).not.toContain('Building');
    await solveNewExercise(url);
  });

  test('serve in an empty folder serves this course, and leaves the folder empty', slow, async () => {
    const empty = folderWith();
    const { url } = await start(folder, empty, 'serve');
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${url}try-catch-finally/finally/`)).text()).toContain('data-exercise=');
    expect(readdirSync(empty)).toEqual([]);
  });
});

test('installed from git with no install scripts, it makes a course that works', slow, async () => {
  const repository = folderWith();
  const isSource = (path) => !/^(\.git|\.faultline|node_modules|dist|_site|test)$/.test(basename(path));
  for (const name of readdirSync(packageRoot).filter(isSource)) {
    cpSync(join(packageRoot, name), join(repository, name), { recursive: true });
  }
  await succeed(repository, 'git init -q');
  await succeed(repository, 'git add -A');
  await succeed(
    repository,
    'git -c user.name=Test -c user.email=test@example.com commit -q --no-gpg-sign -m Copy',
  );

  const parent = folderWith();
  await succeed(parent, 'npm install --prefix . --ignore-scripts URL', {
    URL: `git+${pathToFileURL(repository)}`,
  });
  await succeed(parent, 'npx faultline init course --blank');
  // Where npm does not prepare a package either, the launcher bundles it on first use.
  rmSync(join(parent, 'node_modules/faultline/dist'), { recursive: true });
  const course = join(parent, 'course');
  for (const command of ['new exercise load-profile', 'check', 'build --base /errors/']) {
    await succeed(course, `npx faultline ${command}`);
  }
  const server = await serveFolder(join(course, '_site'), { base: '/errors/' });
  onTestFinished(() => server.close());
  await solveNewExercise(server.url);
});
