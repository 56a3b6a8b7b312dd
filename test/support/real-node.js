// Runs a program on real Node and in the sandbox, and puts both outputs in a form that can be compared.
import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { constants, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runtimesFor } from '../../src/sandbox/runtimes/choose.ts';
import { execute } from './command-line.js';

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
const loopbackOnly = fileURLToPath(new URL('loopback-only.cjs', import.meta.url));

/** Frames differ, since the sandbox shows only the program's, and so do process ids, free ports and random ids. */
const normalize = (text) =>
  text
    .replace(
      /\n +(at .*?|\.\.\. \d+ lines matching cause stack trace \.\.\.)( \{|,)?$/gm,
      (_, __, end) => end ?? '',
    )
    .replace(/\[(\w*Error\b.*)\]( \{|,)?$/gm, '$1$2')
    .replace(/(unsettled top-level await) at .*\n.*\n *\^/, '$1')
    .replace(/\(node:\d+\)/g, '(node)')
    .replace(/(127\.0\.0\.1|localhost):\d{5}\b/g, '$1:PORT')
    .replace(/\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/g, 'UUID')
    .trimEnd();

/** Whether a lesson's program gets the node runtime, by name or through an import. */
export const isForNode = (program) => program.runtime !== 'page' && runtimesFor(program).includes('node');

export async function runOnRealNode(files, entry = 'main.js') {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'faultline-node-')));
  const folder = join(scratch, 'app');
  try {
    await symlink(modules, join(scratch, 'node_modules'), 'junction');
    for (const [name, source] of Object.entries(files)) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), source);
    }
    const options = {
      cwd: folder,
      env: { TZ: 'UTC', TMPDIR: scratch },
      timeout: 60_000,
      killSignal: 'SIGKILL',
    };
    const { code, signal, stdout, stderr } = await execute(
      process.execPath,
      ['-r', loopbackOnly, entry],
      options,
    );
    const clean = (text) =>
      normalize(
        text.replaceAll(folder, '/app').replaceAll(scratch, '/tmp').replaceAll(process.execPath, 'node'),
      );
    return {
      exitCode: code ?? 128 + constants.signals[signal],
      stdout: clean(stdout),
      stderr: clean(stderr),
    };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

const textOf = (entries) => normalize(entries.map(({ text }) => text).join('\n'));

/** The two must be equal. Node heads a crash with a line of source, so of a crash only the message is compared. */
export function comparable(result, real) {
  const printed = result.console.filter(({ origin }) => !origin);
  const isError = ({ level }) => level === 'warn' || level === 'error';
  const sandbox = {
    exitCode: result.exitCode,
    stdout: textOf(printed.filter((entry) => !isError(entry))),
    stderr: textOf(printed.filter(isError)),
  };
  const crash = result.console.find(({ origin }) => origin && origin !== 'note');
  if (!crash) return { sandbox, real };
  const message = normalize(crash.text)
    .split('\n')[0]
    .replace(/^Uncaught (\(in promise\) )?(\w+( \[\w+\])?: )?| \{$/g, '');
  const isSameCrash =
    real.stderr.startsWith(sandbox.stderr) && real.stderr.slice(sandbox.stderr.length).includes(message);
  return {
    sandbox: { ...sandbox, stderr: isSameCrash ? real.stderr : `${sandbox.stderr}\n${crash.text}` },
    real,
  };
}
