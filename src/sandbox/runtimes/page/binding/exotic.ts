/** Objects whose properties come and go: lists, forms, `dataset` and `style`. */
import { interfaces, toProgram, type Interface } from './backing.ts';
import { runReactions } from './define.ts';
import { forProgram } from './failure.ts';

interface Properties {
  /** Returns `undefined` for a key that is not one of these properties. */
  get(key: string): unknown;
  keys(): string[];
  /** Returns whether the key is one of these properties. */
  set?(key: string, value: unknown): boolean;
  delete?(key: string): void;
}

export function withProperties(object: object, properties: Properties): object {
  const read = (key: string | symbol): unknown =>
    typeof key === 'string' ? toProgram(properties.get(key)) : undefined;
  return new Proxy(object, {
    get: (target, key, receiver) => read(key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => read(key) !== undefined || key in target,
    ownKeys: (target) => [...new Set([...properties.keys(), ...Reflect.ownKeys(target)])],
    getOwnPropertyDescriptor(target, key) {
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      const value = own ? undefined : read(key);
      return value === undefined ? own : { value, writable: true, enumerable: true, configurable: true };
    },
    set(target, key, value, receiver) {
      try {
        if (typeof key !== 'string' || !properties.set?.(key, value))
          return Reflect.set(target, key, value, receiver);
      } catch (error) {
        const owner = Reflect.get(target, Symbol.toStringTag) as string;
        throw forProgram(error, `Failed to set a named property '${String(key)}' on '${owner}': `);
      }
      runReactions();
      return true;
    },
    deleteProperty(target, key) {
      if (typeof key === 'string') properties.delete?.(key);
      return Reflect.deleteProperty(target, key);
    },
  });
}

export const isIndex = (key: string): boolean => key.charCodeAt(0) <= 57 && `${+key >>> 0}` === key;

export function withItems(
  object: object,
  items: () => unknown[],
  named?: (key: string) => unknown,
  set?: Properties['set'],
): object {
  return withProperties(object, {
    get: (key) => (isIndex(key) ? items()[+key] : named?.(key)),
    keys: () => Object.keys(items()),
    set,
  });
}

/** Web lists borrow these from arrays. */
export function makeIterable(
  name: string,
  methods: ('forEach' | 'keys' | 'values' | 'entries')[] = [],
): void {
  const { prototype } = interfaces[name] as Interface;
  const value = Array.prototype.values;
  Object.defineProperty(prototype, Symbol.iterator, { value, writable: true, configurable: true });
  for (const key of methods) Reflect.set(prototype, key, Array.prototype[key]);
}
