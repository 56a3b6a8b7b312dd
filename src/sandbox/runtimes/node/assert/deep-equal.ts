import { kernel } from '../../../guest/extension.ts';

type Mode = 'strict' | 'loose';
type Fields = Record<PropertyKey, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

const keysOf = (value: object, mode: Mode): PropertyKey[] =>
  mode === 'loose'
    ? Object.keys(value)
    : Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));

/** What an object holds besides its enumerable properties. */
function contentsOf(value: Fields): unknown[] {
  if (value instanceof Error) return [value.name, value.message, value.cause, Reflect.get(value, 'errors')];
  if (value instanceof RegExp || value instanceof URL) return [String(value)];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (Array.isArray(value)) return [value.length];
  return /^(Date|Number|String|Boolean|BigInt|Symbol)$/.test(kernel.classOf(value)) ? [value.valueOf()] : [];
}

export function isDeepEqual(a: unknown, b: unknown, mode: Mode, ancestors: [object, object][] = []): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return mode === 'loose' && !isObject(a) && !isObject(b) && a == b;
  if (mode === 'strict' && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (/^(Weak|Promise)/.test(kernel.classOf(a))) return false;
  if (ancestors.some(([one, other]) => one === a && other === b)) return true;
  const same = (one: unknown, other: unknown): boolean =>
    isDeepEqual(one, other, mode, [...ancestors, [a, b]]);

  const [contents, others] = [contentsOf(a), contentsOf(b)];
  if (contents.length !== others.length || !contents.every((each, index) => same(each, others[index])))
    return false;
  if (a instanceof Map || a instanceof Set) {
    const unmatched = [...(b as unknown as Set<unknown>)];
    for (const item of a) {
      const index = unmatched.findIndex((other) => same(item, other));
      if (index < 0) return false;
      unmatched.splice(index, 1);
    }
    if (unmatched.length > 0) return false;
  }
  const keys = keysOf(a, mode);
  return (
    keys.length === keysOf(b, mode).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]))
  );
}
