/** `require`, and the other names that a script has and an ES module lacks. */
import { FILE_RUNTIME } from '../../failure-points.ts';
import { kernel } from '../../guest/extension.ts';
import { codedError, requireString } from './errors.ts';
import { path } from './path.ts';
import { HOME_FOLDER } from './process/process.ts';
import type { NodeRuntime } from './shared.ts';
import { fileURLToPath } from './url.ts';

interface Module {
  exports: unknown;
  filename: string;
}

const loaded = new Map<string, Module>();
let main: Module | undefined;
/** A required file hands over its function and its file runtime, or its text if it is JSON. */
type Definition = [definition: string | ((...args: unknown[]) => void), fileRuntime?: unknown];
const definitions = new Map<string, Definition>();
let handedOver: Definition;

kernel.defineBinding(`${FILE_RUNTIME}Define`, (...args: Definition) => void (handedOver = args));

/** The host words a failed import. Node's own carry a code. */
export function withModuleCode(Type: ErrorConstructor, message: string): Error {
  if (message.startsWith('Cannot find ')) return codedError(Error, 'ERR_MODULE_NOT_FOUND', message);
  if (message.includes('is not supported in the sandbox'))
    return codedError(Error, 'ERR_UNKNOWN_BUILTIN_MODULE', message);
  return new Type(message);
}

function resolve(importer: string, specifier: string): string {
  try {
    return kernel.callHost('resolveRequired', importer, specifier) as string;
  } catch (error) {
    if (kernel.peek(error, 'code') !== 'ERR_MODULE_NOT_FOUND') throw error;
    const requireStack = [path.join(HOME_FOLDER, importer)];
    const missing = new Error(`Cannot find module '${specifier}'\nRequire stack:\n- ${requireStack[0]}`);
    throw Object.assign(missing, { code: 'MODULE_NOT_FOUND', requireStack });
  }
}

function parseJsonFile(text: string, filename: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) error.message = `${filename}: ${error.message}`;
    throw error;
  }
}

function load(importer: string, specifier: string): Module {
  const file = resolve(importer, specifier);
  const known = loaded.get(file);
  if (known) return known;
  const module: Module = { exports: {}, filename: path.join(HOME_FOLDER, file) };
  if (!definitions.has(file)) {
    kernel.callHost('evaluateRequired', file);
    definitions.set(file, handedOver);
  }
  const [definition, fileRuntime] = definitions.get(file) as Definition;
  loaded.set(file, module);
  try {
    const { exports, filename } = module;
    if (typeof definition === 'string') module.exports = parseJsonFile(definition, filename);
    else
      definition.call(
        exports,
        exports,
        requireFrom(file),
        module,
        filename,
        path.dirname(filename),
        fileRuntime,
      );
  } catch (error) {
    loaded.delete(file);
    throw error;
  }
  return module;
}

function requireFrom(importer: string): (specifier: unknown) => unknown {
  const { modules } = kernel.shared.node as NodeRuntime;
  function require(specifier: unknown): unknown {
    requireString('id', specifier);
    const name = specifier.replace(/^node:/, '');
    return Object.hasOwn(modules, name) ? modules[name] : load(importer, specifier).exports;
  }
  return Object.assign(require, { main });
}

export const createRequire = (from: string | URL): unknown =>
  requireFrom(path.relative(HOME_FOLDER, String(from).startsWith('file:') ? fileURLToPath(from) : from));

export function exposeCommonJs(file: string): void {
  const filename = path.join(HOME_FOLDER, file);
  main = { exports: {}, filename };
  loaded.set(file, main);
  const names = {
    require: requireFrom(file),
    module: main,
    exports: main.exports,
    __filename: filename,
    __dirname: path.dirname(filename),
  };
  for (const [name, value] of Object.entries(names))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

/** For the error that ends an ES module. */
export function explainMissingCommonJs(error: unknown): void {
  if (!(error instanceof ReferenceError)) return;
  const name = /^(require|module|exports|__filename|__dirname) is not defined$/.exec(error.message)?.[1];
  if (name) error.message += ` in ES module scope${name === 'require' ? ', you can use import instead' : ''}`;
}
