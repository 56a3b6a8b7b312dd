import { FILE_RUNTIME } from '../failure-points.ts';
import { runtimesFor, type Needs } from '../runtimes/choose.ts';
import { runProgram } from './run.ts';
import type { Sandbox } from './sandbox.ts';

const entry = 'globals.js';
const source = `for (let object = globalThis; object; object = Object.getPrototypeOf(object))
  console.log(Object.getOwnPropertyNames(object).join(' '));`;

/** A program gets these by naming one. */
const LOADED_ON_USE = ['Readable', 'Writable', 'Transform', 'TextDecoder', 'TextEncoder'].map(
  (kind) => `${kind}Stream`,
);
/** As under Vitest, a test has these of Node's even in a module, or beside a page. */
const NODE_UNDER_TESTS = ['require', 'global', 'setImmediate', 'clearImmediate'];

/** Every name that a program can use without declaring it. The sandbox is asked, so no list can fall behind it. */
export async function globalNames(sandbox: Sandbox, program: Needs): Promise<string[]> {
  const bundles = runtimesFor(program);
  const isTested = program.answer !== undefined;
  const files = {
    [entry]: isTested ? `${source} export {};` : source,
    // These never run. They only make the sandbox choose as it does for the program.
    ...(bundles.includes('node') && { 'node.js': "import 'node:path';" }),
    ...(bundles.includes('streams') && { 'streams.js': 'ReadableStream;' }),
  };
  const result = runProgram(await sandbox.open({ files, runtime: program.runtime }), entry);
  const names = new Set([
    ...result.console.flatMap(({ text }) => text.split(' ')),
    ...LOADED_ON_USE,
    ...(isTested && bundles.includes('node') ? NODE_UNDER_TESTS : []),
  ]);
  return [...names].filter((name) => name && !name.startsWith(FILE_RUNTIME));
}
