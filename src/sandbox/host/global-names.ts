import { FILE_RUNTIME } from '../failure-points.ts';
import { runProgram } from './run.ts';
import type { Sandbox } from './sandbox.ts';

const entry = 'globals.js';
const source = `for (let object = globalThis; object; object = Object.getPrototypeOf(object))
  console.log(Object.getOwnPropertyNames(object).join(' '));`;

/** Every name that a program can use without declaring it. The sandbox is asked, so no list can fall behind it. */
export async function globalNames(sandbox: Sandbox): Promise<string[]> {
  const result = runProgram(await sandbox.open({ files: { [entry]: source } }), entry);
  const names = new Set(result.console.flatMap(({ text }) => text.split(' ')));
  return [...names].filter((name) => name && !name.startsWith(FILE_RUNTIME));
}
