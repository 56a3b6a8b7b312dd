/**
 * Compiling a package takes far longer than running it, so each is compiled once and every realm runs its bytecode.
 * The engine's loader accepts only source text: it gets a short module that passes the package's exports on.
 */
import { headerOf } from '../package-format.ts';
import type { Files } from '../types.ts';
import type { Machine } from './machine.ts';

/** Starts the name of a package's own module, which stack traces show. */
export const PACKAGE_PREFIX = 'node_modules/';

/** Bytecode by package name. */
export type CompiledPackages = Map<string, Uint8Array>;

const moduleOf = (name: string): string => PACKAGE_PREFIX + name;

/** The machine must hold an image that can be put back. A package that does not compile is left to load as text. */
export function compilePackages(machine: Machine, packages: Files): CompiledPackages {
  const compiled: CompiledPackages = new Map();
  for (const [name, code] of Object.entries(packages)) {
    const bytecode = headerOf(code) && machine.compileModule(code, moduleOf(name));
    if (bytecode) compiled.set(name, bytecode);
  }
  return compiled;
}

/** Runs a package, and returns the source of the module that stands in front of it. */
export function loadPackage(
  machine: Machine,
  { name, code, bytecode }: { name: string; code: string; bytecode: Uint8Array },
  importedNames: string[],
): string {
  machine.invoke('packageStarted', machine.engine.evaluateCompiled(bytecode));
  const from = JSON.stringify(moduleOf(name));
  const { exports } = headerOf(code) ?? {};
  if (exports !== 'all')
    return `export*from${from};${exports === 'default' ? `export{default}from${from};` : ''}`;

  // A name that is imported and missing is undefined, as under Vitest and bundlers.
  const names = new Set([...machine.keysOfDefaultExport(moduleOf(name)), ...importedNames]);
  names.delete('default');
  const members = [...names].map(
    (key, index) => `const _${index}=all[${JSON.stringify(key)}];export{_${index} as${JSON.stringify(key)}};`,
  );
  return `import all from${from};export default all?.__esModule&&"default"in all?all.default:all;${members.join('')}`;
}
