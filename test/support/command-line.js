import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const launcher = fileURLToPath(new URL('../../bin/faultline.js', import.meta.url));

/** Runs a program to its end. `json` parses its standard output. */
export async function execute(program, args, options) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const [code, signal] = await once(child, 'close');
  return { code, ...(signal && { signal }), ...output, json: () => JSON.parse(output.stdout) };
}

export const faultline = (cwd, ...args) => execute(process.execPath, [launcher, ...args], { cwd });

/** Starts `serve` or `dev`, and waits for the address that it prints. It is stopped when the test ends. */
export function startServer(program, args, options) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  onTestFinished(() => child.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      output += text;
      const url = / is at (http:\S+)\n/.exec(output)?.[1];
      if (url) resolve({ url, output, child });
    });
    child.on('exit', (code) => reject(new Error(`The server ended with ${code}:\n${output}`)));
  });
}

/** The environment of a user's shell: this machine's own Node, without the one that npm scripts put first. */
export const shellEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST|NODE_ENV$|NODE$|INIT_CWD$|npm_(?!config_(cache|registry|userconfig)$))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
