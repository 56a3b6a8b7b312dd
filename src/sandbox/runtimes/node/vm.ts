/**
 * `node:vm`. The engine has one realm, so a context is only a scope: it has its own variables and its own error
 * classes, which is what shows why `instanceof` fails across realms. Other built-ins are shared.
 */
import { requireString } from './errors.ts';

const ERROR_NAMES = ['TypeError', 'RangeError', 'SyntaxError', 'ReferenceError', 'EvalError', 'URIError'];
const HOST_GLOBALS =
  /^(process|require|module|Buffer|global|fetch|URL|(set|clear)(Timeout|Interval|Immediate))$/;

const evaluateGlobally = eval;
const evaluateIn = new Function('scope', 'with (scope) return eval(arguments[1]);');
const contexts = new WeakMap<object, object>();

function errorClass(name: string, parent: object): { prototype: object } {
  function ForeignError(this: unknown, ...args: unknown[]): unknown {
    return Reflect.construct(Error, args, new.target ?? ForeignError);
  }
  const members: object = {
    constructor: ForeignError,
    name,
    message: '',
    toString: Error.prototype.toString,
  };
  const descriptors: [string, PropertyDescriptor][] = Object.entries(members).map(([key, value]) => [
    key,
    { value, writable: true, configurable: true },
  ]);
  ForeignError.prototype = Object.create(parent, Object.fromEntries(descriptors));
  return Object.defineProperty(ForeignError, 'name', { value: name });
}

function createContext(variables: object = {}): object {
  if (contexts.has(variables)) return variables;
  const base = errorClass('Error', Object.prototype);
  const own = new Map([
    ['Error', base],
    ...ERROR_NAMES.map((name) => [name, errorClass(name, base.prototype)] as const),
  ]);
  const scope = new Proxy(variables, {
    has: (_, key) => key !== 'eval' && key !== 'arguments',
    get(_, key) {
      if (key in variables || typeof key === 'symbol') return Reflect.get(variables, key);
      if (key in globalThis && !HOST_GLOBALS.test(key)) return own.get(key) ?? Reflect.get(globalThis, key);
      throw Reflect.construct(own.get('ReferenceError') as ErrorConstructor, [`${key} is not defined`]);
    },
  });
  contexts.set(variables, scope);
  return variables;
}

function runInContext(code: unknown, variables?: object): unknown {
  requireString('code', code);
  return evaluateIn(contexts.get(createContext(variables)), code);
}

export const vm = {
  createContext,
  runInContext,
  runInNewContext: runInContext,
  runInThisContext: (code: string): unknown => evaluateGlobally(code),
  isContext: (value: object): boolean => contexts.has(value),
};
