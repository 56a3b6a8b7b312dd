/**
 * A value on one short line, read without running a getter or a trap. Plain objects and arrays are read at every
 * step, so they are written out here: the console's inspector asks the host about each, which takes far longer.
 */
import { kernel } from '../../sandbox/guest/extension.ts';

const LONGEST_TEXT = 160;
const MOST_ITEMS = 6;
const { getOwnPropertyDescriptor, getPrototypeOf, keys } = Object;
const REACT_ELEMENT = Symbol.for('react.transitional.element');
const classes = new WeakMap<object, string>();

export const isObject = (value: unknown): value is object => Object(value) === value;

export function classOf(value: unknown): string {
  if (!isObject(value)) return '';
  if (!classes.has(value)) classes.set(value, kernel.classOf(value));
  return classes.get(value) as string;
}

export const shorten = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;

function property(owner: object, key: string | number, depth: number): string {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  if (!descriptor) return '<empty>';
  return 'value' in descriptor
    ? describe(descriptor.value, depth - 1)
    : descriptor.get
      ? '[Getter]'
      : '[Setter]';
}

function listed(count: number, item: (index: number) => string): string {
  let text = '';
  let index = 0;
  while (index < count && index < MOST_ITEMS && text.length < LONGEST_TEXT / 2)
    text += `${index ? ',' : ''} ${item(index++)}`;
  return index < count ? `${text}, … ${count - index} more ` : text && `${text} `;
}

/** A React element's own fields say nothing to its author. */
function asTag(value: object): string | undefined {
  if (kernel.peek(value, '$$typeof') !== REACT_ELEMENT) return undefined;
  const type = kernel.peek(value, 'type');
  const name = classOf(type) === 'Function' ? kernel.peek(type as object, 'name') : type;
  return typeof name === 'string' ? `<${name} />` : '<>…</>';
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'number' && value !== 0) return `${value}`;
  const kind = classOf(value);
  if (kind === 'Array' && getPrototypeOf(value) === Array.prototype) {
    const list = value as unknown[];
    return depth < 0 && list.length > 0
      ? '[…]'
      : `[${listed(list.length, (index) => property(list, index, depth))}]`;
  }
  if (kind === 'Object' && getPrototypeOf(value) === Object.prototype) {
    const tag = asTag(value as object);
    if (tag || depth < 0) return tag ?? '{…}';
    const names = keys(value as object);
    const entry = (name: string): string => `${name}: ${property(value as object, name, depth)}`;
    return `{${listed(names.length, (index) => entry(names[index] as string))}}`;
  }
  if (kind !== 'Proxy' && typeof value === 'function') {
    const name = kernel.peek(value, 'name');
    return typeof name === 'string' && name ? `[Function: ${name}]` : '[Function]';
  }
  const brief = typeof value === 'string' ? value.slice(0, LONGEST_TEXT) : value;
  return kernel.inspect(brief, { isBrief: true, depth: Math.min(depth, 0), maxItems: MOST_ITEMS });
}

export const show = (value: unknown): string => shorten(describe(value, 1));
