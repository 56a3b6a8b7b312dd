/** Shows any value as Node's console does. It never runs a getter, a proxy trap or any other code of the program's. */
import { bridge, classOf, isObject, peek } from '../bridge.ts';
import { generatedText } from '../errors/builtins.ts';
import { errorKeys, errorText } from './error-text.ts';
import { inColumns, joinParts, LINE_WIDTH, type Shape } from './layout.ts';
import { formatKey, formatPrimitive, plural } from './primitives.ts';

export interface InspectOptions {
  /** Levels of nesting to open. */
  depth?: number;
  maxItems?: number;
  /** One line, and errors without their stacks. */
  isBrief?: boolean;
  /** Head the outermost error as Chrome heads an uncaught one. */
  isUncaught?: boolean;
}

/** How our web objects show themselves, by prototype: a string, entries, or fields. */
export const views = new Map<unknown, (value: never) => Map<unknown, unknown> | Record<string, unknown>>();

/** Each gives the whole text of the objects that a runtime adds, and nothing for any other. */
export const describers: ((value: object) => string | undefined)[] = [];

type Key = string | symbol;

const call = (method: unknown, target: unknown): never => Reflect.apply(method as () => never, target, []);
const { entries: mapEntries } = Map.prototype;
const { values: setValues } = Set.prototype;
const { getTime, toISOString } = Date.prototype;
const { toString: regExpToString } = RegExp.prototype;
const BOXED: Record<string, unknown> = {
  Number: Number.prototype.valueOf,
  String: String.prototype.valueOf,
  Boolean: Boolean.prototype.valueOf,
  Symbol: Symbol.prototype.valueOf,
  BigInt: BigInt.prototype.valueOf,
};
const isIndex = (key: Key): boolean => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);

function classNameOf(value: object): string | null {
  for (let object: object | null = value; object; object = Object.getPrototypeOf(object)) {
    if (classOf(object) === 'Proxy') return 'Object';
    const constructor: unknown = Object.getOwnPropertyDescriptor(object, 'constructor')?.value;
    const name = peek(constructor, 'name');
    if (object !== value && typeof constructor === 'function' && typeof name === 'string' && name)
      return name;
  }
  return Object.getPrototypeOf(value) === null ? null : 'Object';
}

function functionText(fn: object, className: string | null): string {
  const name = peek(fn, 'name');
  if (!/^class\b/.test(generatedText(fn))) {
    const kind = className?.endsWith('Function') ? className : 'Function';
    return `[${kind}${name ? `: ${String(name)}` : ' (anonymous)'}]`;
  }
  const parent = peek(Object.getPrototypeOf(fn), 'name');
  return `[class ${name ? String(name) : '(anonymous)'}${parent ? ` extends ${String(parent)}` : ''}]`;
}

class Inspection {
  readonly #options: Required<InspectOptions>;
  readonly #ancestors: object[] = [];
  readonly #circular: object[] = [];
  #indent = 0;
  #latestLevel = 0;

  constructor(options: InspectOptions) {
    this.#options = { depth: 2, maxItems: 100, isBrief: false, isUncaught: false, ...options };
  }

  value(value: unknown, level: number): string {
    if (!isObject(value)) return formatPrimitive(value, this.#options.isBrief ? undefined : this.#indent);
    for (let index = 0; index < describers.length; index++) {
      const text = describers[index]?.(value);
      if (text !== undefined) return text;
    }
    const kind = classOf(value);
    if (kind === 'Proxy') {
      const target = bridge.proxyTarget(value);
      return isObject(target) ? this.value(target, level) : '<Revoked Proxy>';
    }
    if (!this.#ancestors.includes(value)) return this.#object(value, kind, level);
    if (!this.#circular.includes(value)) this.#circular.push(value);
    return `[Circular *${this.#circular.indexOf(value) + 1}]`;
  }

  #object(value: object, kind: string, level: number): string {
    const className = classNameOf(value);
    const isTagListed = Object.prototype.propertyIsEnumerable.call(value, Symbol.toStringTag);
    const tag = isTagListed ? undefined : peek(value, Symbol.toStringTag);
    const label = (size = ''): string => {
      const name = className === null ? `[${kind}${size}: null prototype]` : className + size;
      return typeof tag === 'string' && tag && !className?.includes(tag) ? `${name} [${tag}] ` : `${name} `;
    };
    const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && kind !== 'DataView');
    const length = isList ? (value as unknown[]).length : 0;
    // Listing the keys of a huge array costs more than its stray properties are worth.
    let keys =
      length > 10_000
        ? []
        : Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
    if (isList || kind === 'String') keys = keys.filter((key) => !isIndex(key));

    const shape: Shape = {
      base: '',
      open: label() === 'Object ' ? '{' : `${label()}{`,
      close: '}',
      parts: [],
    };
    if (kind === 'Arguments') shape.open = '[Arguments] {';
    let contents: (() => string[]) | undefined;
    const view = views.get(Object.getPrototypeOf(value))?.(value as never);
    if (view) {
      contents = () =>
        [...(view instanceof Map ? view : Object.entries(view))].map(
          ([key, item]) =>
            `${view instanceof Map ? `${formatPrimitive(key)} =>` : `${formatKey(key as string, true)}:`} ${this.#inner(item, level)}`,
        );
    } else if (isList) {
      shape.open = label() === 'Array ' ? '[' : `${label(`(${length})`)}[`;
      shape.close = ']';
      if (length > 0) contents = () => this.#items(value as unknown[], length, level);
    } else if (kind === 'Map' || kind === 'Set') {
      const items: unknown[] = [
        ...(call(kind === 'Map' ? mapEntries : setValues, value) as Iterable<unknown>),
      ];
      shape.open = `${label(`(${items.length})`)}{`;
      const show = (item: unknown): string =>
        kind === 'Map'
          ? (item as unknown[]).map((half) => this.#inner(half, level)).join(' => ')
          : this.#inner(item, level);
      if (items.length > 0)
        contents = () => [
          ...items.slice(0, this.#options.maxItems).map(show),
          ...this.#more(items.length - this.#options.maxItems),
        ];
    } else if (kind === 'Promise') {
      const state = bridge.promiseState(value);
      contents = () => [
        state === 0
          ? '<pending>'
          : `${state === 2 ? '<rejected> ' : ''}${this.#inner(bridge.promiseResult(value), level)}`,
      ];
    } else if (kind === 'WeakMap' || kind === 'WeakSet') {
      contents = () => ['<items unknown>'];
    } else {
      shape.base = this.#baseText(value, kind, className, level);
      if (kind === 'Error') keys = errorKeys(value, keys, shape.base);
      if (shape.base) shape.open = '{';
    }

    if (!contents && keys.length === 0) return shape.base || shape.open + shape.close;
    // A chain of causes is the point of the output, so errors open however deep they are.
    if (level > this.#options.depth && (kind !== 'Error' || this.#options.isBrief || level > 12)) {
      return className === null ? label().trim() : `[${label().trim()}]`;
    }

    this.#ancestors.push(value);
    this.#latestLevel = level;
    const inner = contents?.() ?? [];
    const parts = [...inner, ...keys.map((key) => this.#property(value, key, level))];
    this.#ancestors.pop();
    if (this.#circular.includes(value))
      shape.base = `<ref *${this.#circular.indexOf(value) + 1}> ${shape.base}`.trim();
    if (parts.length === 0) return shape.open + shape.close;

    const { isBrief, maxItems } = this.#options;
    const isNumeric = (): boolean =>
      parts.every((_, index) => /^(number|bigint)$/.test(typeof peek(value, index)));
    shape.parts =
      isList && parts.length > 6 && !isBrief
        ? inColumns(parts, parts.length > maxItems, this.#indent, isNumeric())
        : parts;
    return joinParts(
      shape,
      this.#indent,
      shape.parts === parts ? this.#latestLevel - level : Infinity,
      isBrief ? Infinity : LINE_WIDTH,
    );
  }

  #baseText(value: object, kind: string, className: string | null, level: number): string {
    if (typeof value === 'function') return functionText(value, className);
    if (kind === 'Date')
      return Number.isNaN(call(getTime, value)) ? 'Invalid Date' : call(toISOString, value);
    if (kind === 'RegExp') return call(regExpToString, value);
    if (Object.hasOwn(BOXED, kind)) return `[${kind}: ${formatPrimitive(call(BOXED[kind], value))}]`;
    if (kind !== 'Error') return '';
    const { isBrief, isUncaught } = this.#options;
    const text = errorText(
      value,
      className ?? 'Error',
      isBrief ? 'heading' : isUncaught && level === 0 ? 'uncaught' : 'log',
    );
    return text.replaceAll('\n', isBrief ? ' ' : `\n${' '.repeat(this.#indent)}`);
  }

  #items(list: unknown[], length: number, level: number): string[] {
    const parts: string[] = [];
    let present: number[] | undefined;
    let index = 0;
    while (index < length && parts.length < this.#options.maxItems) {
      if (Object.hasOwn(list, index)) {
        parts.push(
          this.#propertyValue(Object.getOwnPropertyDescriptor(list, index++) as PropertyDescriptor, level),
        );
      } else {
        present ??= Object.keys(list).filter(isIndex).map(Number);
        const start = index;
        index = present.find((each) => each > start) ?? length;
        parts.push(`<${plural(index - start, 'empty item')}>`);
      }
    }
    return [...parts, ...this.#more(length - index)];
  }

  #more(count: number): string[] {
    return count > 0 ? [`... ${plural(count, 'more item')}`] : [];
  }

  #property(owner: object, key: Key, level: number): string {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
    return `${formatKey(key, descriptor.enumerable === true)}: ${this.#propertyValue(descriptor, level)}`;
  }

  #propertyValue({ get, set, value }: PropertyDescriptor, level: number): string {
    return get || set
      ? `[${[get && 'Getter', set && 'Setter'].filter(Boolean).join('/')}]`
      : this.#inner(value, level);
  }

  #inner(value: unknown, level: number): string {
    this.#indent += 2;
    const text = this.value(value, level + 1);
    this.#indent -= 2;
    return text;
  }
}

export const inspect = (value: unknown, options: InspectOptions = {}): string =>
  new Inspection(options).value(value, 0);
