/** Turns values into plain data that holds only what a task can promise. */
import type { CaseOptions } from '../api.d.ts';
import type { Shape } from './recording.ts';

export const LEFT_BY_CALLER = 'addedByAnEarlierCaller';

const MAX_DEPTH = 12;
const MAX_ITEMS = 200;
const BUILT_IN_ERROR = /^(Type|Range|Syntax|Reference|URI|Eval|Aggregate|Suppressed)?Error$/;

const { getPrototypeOf, keys } = Object;

function isData(value: unknown): value is object {
  try {
    return (
      typeof value === 'object' &&
      value !== null &&
      (Array.isArray(value) || getPrototypeOf(value) === Object.prototype)
    );
  } catch {
    // A revoked proxy, which some cases throw on purpose.
    return false;
  }
}

function classesOf(error: Error): string[] {
  if (error instanceof DOMException) return [error.name, 'DOMException', 'Error'];
  const names: string[] = [];
  for (let link = getPrototypeOf(error); link && link !== Object.prototype; link = getPrototypeOf(link))
    names.push(String(link.constructor?.name));
  // A class made by a factory has no name of its own.
  return BUILT_IN_ERROR.test(names[0] ?? '') || names[0] === error.name
    ? names
    : [String(error.name), ...names];
}

export class Shapes {
  /** Fakes and errors that the case made. They count only as themselves: a copy is something else. */
  readonly #known = new Map<unknown, { label: string; message?: string; fields?: string[] }>();
  readonly #lent = new Set<unknown>();
  readonly #errors: CaseOptions['errors'];

  constructor(errors: CaseOptions['errors']) {
    this.#errors = errors;
  }

  register<T>(value: T, label: string): T {
    this.#known.set(value, { label, message: value instanceof Error ? value.message : undefined });
    return value;
  }

  /** From here on, a field that appears on this error is the answer's doing. */
  noteThrown(error: unknown): void {
    const known = this.#known.get(error);
    if (known && error instanceof Error) known.fields ??= Object.getOwnPropertyNames(error);
  }

  /** Notes all that is in a value which the case hands to the answer. */
  lend(value: unknown): void {
    if (!isData(value) || this.#lent.has(value)) return;
    this.#lent.add(value);
    for (const field of Object.values(Object.getOwnPropertyDescriptors(value))) this.lend(field.value);
  }

  isLent(value: unknown): boolean {
    return this.#lent.has(value);
  }

  /**
   * Changes the lists and objects that the answer made for a result, as its caller is free to. An answer that gives
   * the same ones again then fails a later case.
   */
  useUp(result: unknown, depth = 0): void {
    if (!isData(result) || depth > 2 || this.#lent.has(result) || this.#known.has(result)) return;
    this.#lent.add(result);
    for (const field of Object.values(Object.getOwnPropertyDescriptors(result)))
      this.useUp(field.value, depth + 1);
    if (Array.isArray(result)) Reflect.set(result, result.length, LEFT_BY_CALLER);
    else Reflect.set(result, LEFT_BY_CALLER, true);
  }

  /** For telling whether an argument was changed. An error's own fields count here, whoever made it. */
  ofArgument(value: unknown): Shape {
    if (!(value instanceof Error)) return typeof value === 'object' ? this.of(value) : null;
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([key]) => key !== 'stack');
    return this.of(Object.fromEntries(fields.map(([key, field]) => [key, field.value])));
  }

  of(value: unknown, depth = 0): Shape {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        return Number.isFinite(value) ? value + 0 : ['atom', String(value)];
      case 'bigint':
        return ['atom', `${value}n`];
      case 'undefined':
      case 'symbol':
        return ['atom', String(value)];
    }
    if (value === null) return null;
    const known = this.#known.get(value);
    if (known) {
      const isChanged = value instanceof Error && value.message !== known.message;
      const added =
        known.fields && Object.getOwnPropertyNames(value).filter((key) => !known.fields?.includes(key));
      if (added?.length) return ['atom', `${known.label}, with ${added.sort().join(' and ')} added to it`];
      return ['atom', isChanged ? `${known.label}, with its message changed` : known.label];
    }
    if (typeof value === 'function') return ['atom', '[Function]'];
    if (depth > MAX_DEPTH) return ['atom', '…'];
    try {
      return this.#ofObject(value as object, depth + 1);
    } catch {
      // A getter or a proxy trap threw, which some cases are about.
      return ['atom', '(a value that cannot be read)'];
    }
  }

  #ofObject(value: object, depth: number): Shape {
    if (Array.isArray(value)) {
      const list: Shape = ['list'];
      for (let index = 0; index < value.length && index < MAX_ITEMS; index++)
        list.push(this.of(value[index], depth));
      return list;
    }
    if (value instanceof Error)
      return ['error', classesOf(value), this.#fields(this.#promisedOf(value), depth)];
    const prototype: unknown = getPrototypeOf(value);
    if (prototype === Object.prototype || prototype === null) {
      const hasMethods = keys(value).some((key) => typeof Reflect.get(value, key) === 'function');
      return hasMethods ? ['open', {}] : ['object', this.#fields(value, depth)];
    }
    if (value instanceof Map) return ['object', { '[Map]': this.of([...value], depth) }];
    if (value instanceof Set) return ['object', { '[Set]': this.of([...value], depth) }];
    if (value instanceof Date) return ['atom', `Date ${value.toJSON()}`];
    if (value instanceof Promise) return ['atom', '[Promise]'];
    return ['open', value instanceof EventTarget ? {} : this.#fields(value, depth)];
  }

  #promisedOf(error: Error): object {
    const errors = this.#errors ?? [];
    if (typeof errors === 'function') return errors(error) ?? {};
    return Object.fromEntries(errors.map((field) => [field, Reflect.get(error, field)]));
  }

  #fields(value: object, depth: number): Record<string, Shape> {
    const fields: Record<string, Shape> = Object.create(null);
    for (const key of keys(value).sort()) {
      const field: unknown = Reflect.get(value, key);
      if (field !== undefined) fields[key] = this.of(field, depth);
    }
    return fields;
  }
}
