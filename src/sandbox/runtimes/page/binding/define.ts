/** Turns tables of members into web interfaces, which check `this` and their arguments in Chromium's words. */
import { kernel } from '../../../guest/extension.ts';
import { Backing, backingOf, interfaces, type Interface } from './backing.ts';
import { argumentConverter, converterFor } from './convert.ts';
import { forProgram } from './failure.ts';

export interface Attribute<T> {
  get(self: T): unknown;
  set?(self: T, value: never): void;
  /** Of the value that is set. The default is `string`. */
  type?: string;
}
type Method<T> = [signature: string, run: (self: T, ...args: never[]) => unknown];
export type Members<T> = Record<string, ((self: T) => unknown) | Attribute<T> | Method<T>>;

interface Options {
  parent?: string;
  /** Without this, `new` is illegal. */
  construct?: [signature: string, run: (newTarget: never, ...args: never[]) => Backing];
  wrap?: Interface['wrap'];
  constants?: Record<string, number>;
}

const { exposeGlobals, exposeInterfaces, markNative, runCallback } = kernel.platform;

/** Callbacks that wait until the member that caused them has finished, as those of custom elements do. */
export const reactions: (() => void)[] = [];

export function runReactions(from = 0): void {
  for (const reaction of reactions.splice(from)) runCallback(reaction);
}

function receiver(object: unknown, owner: string): Backing {
  const backing = backingOf(object);
  if (backing?.kind.lineage[owner]) return backing;
  throw new TypeError('Illegal invocation');
}

function perform(run: (...args: never[]) => unknown, self: unknown, args: unknown[], step: Step): unknown {
  const earlier = reactions.length;
  try {
    step.convert(args);
    const result = run(self as never, ...(args as never[]));
    return result instanceof Backing ? result.object : result;
  } catch (error) {
    throw forProgram(error, step.prefix);
  } finally {
    if (reactions.length > earlier) runReactions(earlier);
  }
}

interface Step {
  prefix: string;
  convert(args: unknown[]): void;
}

function describeMethod(owner: string, key: string, [signature, run]: Method<Backing>): PropertyDescriptor {
  const { required, convert } = argumentConverter(signature);
  const step = { prefix: `Failed to execute '${key}' on '${owner}': `, convert };
  const { [key]: value } = {
    [key](this: unknown, ...args: unknown[]): unknown {
      return perform(run, receiver(this, owner), args, step);
    },
  };
  markNative(Object.defineProperty(value as object, 'length', { value: required }));
  return { value, writable: true };
}

function describeAttribute(owner: string, key: string, attribute: Attribute<Backing>): PropertyDescriptor {
  const { get, set, type = 'string' } = attribute;
  const descriptor: PropertyDescriptor = {
    get(): unknown {
      const result = get(receiver(this, owner));
      return result instanceof Backing ? result.object : result;
    },
  };
  if (!set) return descriptor;
  const convertValue = converterFor(type);
  const step: Step = {
    prefix: `Failed to set the '${key}' property on '${owner}': `,
    convert: (args) => void (args[0] = convertValue(args[0])),
  };
  descriptor.set = function (value: unknown): void {
    perform(set, receiver(this, owner), [value], step);
  };
  return descriptor;
}

export function addMembers<T extends Backing>(owner: string, members: Members<T>): void {
  const { prototype } = interfaces[owner] as Interface;
  for (const [key, member] of Object.entries(members as Members<Backing>)) {
    const descriptor = Array.isArray(member)
      ? describeMethod(owner, key, member)
      : describeAttribute(owner, key, typeof member === 'function' ? { get: member } : member);
    Object.defineProperty(prototype, key, { ...descriptor, enumerable: true, configurable: true });
  }
}

export function defineInterface<T extends Backing>(
  name: string,
  { parent, construct, wrap, constants = {} }: Options,
  members: Members<T> = {},
): void {
  const step = { prefix: `Failed to construct '${name}': `, ...argumentConverter(construct?.[0] ?? '') };
  function Constructor(...args: unknown[]): unknown {
    if (!construct) throw new TypeError(`${new.target ? step.prefix : ''}Illegal constructor`);
    if (!new.target)
      throw new TypeError(
        `${step.prefix}Please use the 'new' operator, this DOM object constructor cannot be called as a function.`,
      );
    return Object.setPrototypeOf(perform(construct[1], new.target, args, step), new.target.prototype);
  }
  const { prototype } = Constructor;
  if (parent) {
    const base = Reflect.get(globalThis, parent) as { prototype: object };
    Object.setPrototypeOf(Constructor, base);
    Object.setPrototypeOf(prototype, base.prototype);
  }
  const inherited = parent ? interfaces[parent] : undefined;
  const lineage = Object.assign(Object.create(null), inherited?.lineage, { [name]: true });
  interfaces[name] = { prototype, lineage, wrap: wrap ?? inherited?.wrap };
  exposeInterfaces({ [name]: Constructor });
  for (const [key, value] of Object.entries(constants))
    for (const owner of [Constructor, prototype])
      Object.defineProperty(owner, key, { value, enumerable: true });
  addMembers(name, members);
}

export const words = (text: string): string[] => text.match(/[^\t\n\f\r ]+/g) ?? [];

/** Members that differ only in their names. */
export const membersNamed = <T>(names: string, make: (name: string) => Members<T>[string]): Members<T> =>
  Object.fromEntries(words(names).map((name) => [name, make(name)]));

/** Functions of `window`, which need no `this`. */
export function windowFunctions(
  functions: Record<string, [signature: string, run: (...args: never[]) => unknown]>,
): void {
  for (const [name, [signature, run]] of Object.entries(functions)) {
    const step = { prefix: `Failed to execute '${name}' on 'Window': `, ...argumentConverter(signature) };
    const withoutSelf = (_: unknown, ...args: never[]): unknown => run(...args);
    exposeGlobals({ [name]: (...args: unknown[]) => perform(withoutSelf, undefined, args, step) });
  }
}
