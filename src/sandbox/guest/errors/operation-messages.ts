/** V8's wording for failures of the language's own operations. */
import { isObject, peek } from '../bridge.ts';
import { isMarkedNative } from './builtins.ts';
import { brief, isIterable, valueNotIterable } from './describe.ts';
import type { Scene, Wording } from './scene.ts';

export type Rule = [
  native: RegExp,
  wording: Wording | ((scene: Scene, ...groups: string[]) => Wording | undefined),
];

const keyText = (native: string, { key }: Scene): string =>
  typeof key === 'symbol' ? String(key) : native.replace(/^Symbol\.\w+$/, 'Symbol($&)');
const isCall = ({ point }: Scene): boolean => point?.kind === 'call' || point?.kind === 'new';

function notIterable(scene: Scene): string | undefined {
  const { point, subject, key } = scene;
  if (point?.kind === 'spread') return valueNotIterable(subject);
  if (point?.kind === 'iterate') {
    if (point.notIterable) return point.notIterable;
    return subject === undefined || subject === null
      ? valueNotIterable(subject)
      : 'yield* (intermediate value) is not iterable';
  }
  if (!isCall(scene) || point?.name === undefined || isIterable(key)) return undefined;
  if (key === undefined || key === null) return `${point.name} is not iterable (cannot read property ${key})`;
  return 'Spread syntax requires ...iterable[Symbol.iterator] to be a function';
}

function notCallable(scene: Scene): string | undefined {
  const { point } = scene;
  if (point?.kind === 'iterate')
    return isIterable(scene.subject) ? 'undefined is not a function' : notIterable(scene);
  if (point?.kind === 'instanceof') return "Right-hand side of 'instanceof' is not callable";
  if (point?.kind === 'new') return `${point.text} is not a constructor`;
  return point?.kind === 'call' ? (point.notIterable ?? `${point.text} is not a function`) : undefined;
}

function readOnly(scene: Scene, name: string): string {
  const { point, subject, key } = scene;
  if (point?.kind === 'write' && String(key) === name) {
    return `Cannot assign to read only property '${name}' of ${typeof subject} '${brief(subject)}'`;
  }
  const isFixedGlobal = name === 'undefined' || name === 'NaN' || name === 'Infinity';
  return isFixedGlobal
    ? `Cannot assign to read only property '${name}' of object '#<Window>'`
    : 'Assignment to constant variable.';
}

function calledWithoutNew({ running }: Scene): string {
  const name = String(peek(running, 'name'));
  if (!isMarkedNative(running)) return `Class constructor ${name} cannot be invoked without 'new'`;
  return `Failed to construct '${name}': Please use the 'new' operator, this DOM object constructor cannot be called as a function.`;
}

function notAnObject({ point, subject, key }: Scene): string | undefined {
  if (point?.privateName && (subject === undefined || subject === null)) {
    return `Cannot ${point.kind === 'write' ? 'set' : 'read'} properties of ${subject} (${point.kind === 'write' ? 'setting' : 'reading'} '${point.privateName}')`;
  }
  if (point?.kind === 'using') return 'An object is expected with `using` declarations';
  if (point?.kind === 'iterate') return 'Result of the Symbol.iterator method is not an object';
  if (point?.kind !== 'write' || isObject(subject)) return undefined;
  const isOwn = Object.hasOwn(Object(subject), key as string);
  if (isOwn)
    return `Cannot assign to read only property '${String(key)}' of ${typeof subject} '${brief(subject)}'`;
  return `Cannot create property '${String(key)}' on ${typeof subject} '${brief(subject)}'`;
}

const onWrite =
  (word: (key: string, object: string) => string) =>
  ({ point, subject, key }: Scene): string | undefined =>
    point?.kind === 'write' ? word(String(key), brief(subject)) : undefined;

const MUST_CALL_SUPER =
  "Must call super constructor in derived class before accessing 'this' or returning from derived constructor";

const RULES: Rule[] = [
  [
    /^cannot read property 'Symbol\.iterator' of (undefined|null)$/,
    (scene, value) => notIterable(scene) ?? valueNotIterable(value === 'null' ? null : undefined),
  ],
  [
    /^cannot read property '(.*)' of (undefined|null)$/s,
    (scene, key, value) =>
      `Cannot read properties of ${value} (reading '${keyText(key, { ...scene, key: undefined })}')`,
  ],
  [
    /^cannot set property '(.*)' of (undefined|null)$/s,
    (scene, key, value) => `Cannot set properties of ${value} (setting '${keyText(key, scene)}')`,
  ],
  [/^not a function$/, notCallable],
  [
    /^(?:not a constructor|.* is not a constructor)$/,
    ({ point }) => (point?.kind === 'new' ? `${point.text} is not a constructor` : undefined),
  ],
  [/^value is not iterable$/, notIterable],
  [/^this is not initialized$/, MUST_CALL_SUPER],
  [/^(.*) is not initialized$/, (_, name) => `Cannot access '${name}' before initialization`],
  [/^'this' can be initialized only once$/, 'Super constructor may only be called once'],
  [
    /^derived class constructor must return an object or undefined$/,
    'Derived constructors may only return object or undefined',
  ],
  [/^class constructors must be invoked with 'new'$/, calledWithoutNew],
  [
    /^parent class must be constructor$/,
    ({ subject }) => `Class extends value ${brief(subject)} is not a constructor or null`,
  ],
  [
    /^private class field '(.*)' does not exist$/,
    ({ point }, name) =>
      `Cannot ${point?.kind === 'write' && point.name === name ? `write private member ${name} to` : `read private member ${name} from`} an object whose class did not declare it`,
  ],
  [/^'(.*)' is read-only$/s, readOnly],
  [/^invalid brand on object$/, ({ owner }) => `Receiver must be an instance of class ${owner}`],
  [/^iterator must return an object$/, 'Iterator result is not an object'],
  [/^object is not extensible$/, onWrite((key) => `Cannot add property ${key}, object is not extensible`)],
  [
    /^no setter for property$/,
    onWrite((key, object) => `Cannot set property ${key} of ${object} which has only a getter`),
  ],
  [/^could not delete property$/, onWrite((key, object) => `Cannot delete property '${key}' of ${object}`)],
  [
    /^proxy: cannot set property$/,
    onWrite((key) => `'set' on proxy: trap returned falsish for property '${key}'`),
  ],
  [
    /^revoked proxy$/,
    ({ point }) =>
      `Cannot perform '${point?.kind === 'write' ? 'set' : 'get'}' on a proxy that has been revoked`,
  ],
  [/^not an? object$/, notAnObject],
  [
    /^invalid 'in' operand$/,
    ({ subject, key }) => `Cannot use 'in' operator to search for '${brief(key)}' in ${brief(subject)}`,
  ],
  [
    /^invalid 'instanceof' right operand$/,
    ({ subject }) => `Right-hand side of 'instanceof' is not ${isObject(subject) ? 'callable' : 'an object'}`,
  ],
  [
    /^operand 'prototype' property is not an object$/,
    ({ subject }) =>
      `Function has non-object prototype '${brief(peek(subject, 'prototype'))}' in instanceof check`,
  ],
  [
    /^invalid property access$/,
    "'caller', 'callee', and 'arguments' properties may not be accessed on strict mode functions or the arguments objects for calls to them",
  ],
  [
    /^invalid array length$/,
    ({ point }) =>
      `${point?.kind === 'write' ? "Failed to set the 'length' property on 'Array': " : ''}Invalid array length`,
  ],
  [/^(?:string too long|invalid string length)$/, [RangeError, 'Invalid string length']],
  [/^cannot convert symbol to (string|number)$/, (_, type) => `Cannot convert a Symbol value to a ${type}`],
  [/^toPrimitive$/, 'Cannot convert object to primitive value'],
  [/^bigint argument with unary \+$/, 'Cannot convert a BigInt value to a number'],
  [
    /^cannot convert (?:BigInt to number|to bigint)$/i,
    ({ builtin }) =>
      builtin
        ? 'Cannot convert a BigInt value to a number'
        : 'Cannot mix BigInt and other types, use explicit conversions',
  ],
  [/^BigInt division by zero$/, 'Division by zero'],
  [/^BigInt negative exponent$/, 'Exponent must be positive'],
  [/^BigInt is too large( to allocate)?$/, 'Maximum BigInt size exceeded'],
  [/^BigInt operands are forbidden for >>>$/, 'BigInts have no unsigned right shift, use >> instead'],
  [/^promise self resolution$/, 'Chaining cycle detected for promise #<Promise>'],
  [/^cannot invoke a running generator$/, 'Generator is already running'],
  [
    /^(?:value is not disposable|(?:dispose method|property) is not a function)$/,
    'Symbol(Symbol.dispose) is not a function',
  ],
  [/^iterator does not have a throw method$/, "The iterator does not provide a 'throw' method"],
  // The engine words these as V8 does. They are listed so that they are known to be the engine's.
  [
    /^(?:Cannot convert undefined or null to object|Maximum call stack size exceeded|\S+ is not defined)$/,
    () => undefined,
  ],
];

const ANY_RULE = new RegExp(RULES.map(([pattern]) => pattern.source).join('|'), 's');

export const isOperationMessage = (message: string): boolean => ANY_RULE.test(message);

export function applyRules(rules: Rule[], message: string, scene: Scene): Wording | undefined {
  for (const [pattern, wording] of rules) {
    const match = pattern.exec(message);
    if (match) return typeof wording === 'function' ? wording(scene, ...match.slice(1)) : wording;
  }
  return undefined;
}

export const operationMessage = (message: string, scene: Scene): Wording | undefined =>
  applyRules(RULES, message, scene);
