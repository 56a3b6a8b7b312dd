/** Converts what a program passes, as Web IDL does. */
import { backingAs } from './backing.ts';
import { fail } from './failure.ts';

export type Converter = (value: unknown) => unknown;

export function toText(value: unknown): string {
  if (typeof value === 'symbol') fail('TypeError', 'Cannot convert a Symbol value to a string');
  return `${value}`;
}

const PLAIN: Record<string, Converter> = {
  any: (value) => value,
  string: toText,
  /** A string for which null means empty. */
  text: (value) => (value === null ? '' : toText(value)),
  boolean: Boolean,
  number: Number,
  integer: (value) => (value as number) | 0,
  index: (value) => (value as number) >>> 0,
};

/**
 * `type` is a key of `PLAIN`, `Function` or an interface. With `|null` it may be null; with `?`, left out.
 * The value of a setter has no `position`.
 */
export function converterFor(type: string, position?: number): Converter {
  if (type.endsWith('?')) {
    const convert = converterFor(type.slice(0, -1), position);
    return (value) => (value === undefined ? undefined : convert(value));
  }
  if (type.endsWith('|null')) {
    const convert = converterFor(type.slice(0, -'|null'.length), position);
    return (value) => (value === null || value === undefined ? null : convert(value));
  }
  const refuse = (): never =>
    fail(
      'TypeError',
      position ? `parameter ${position} is not of type '${type}'.` : `Failed to convert value to '${type}'.`,
    );
  if (type === 'Function') return (value) => (typeof value === 'function' ? value : refuse());
  return PLAIN[type] ?? ((value) => backingAs(value, type) ?? refuse());
}

/** `signature` lists the types of the parameters. Further arguments pass as they are. */
export function argumentConverter(signature: string): { required: number; convert(args: unknown[]): void } {
  const types = signature ? signature.split(' ') : [];
  const required = types.filter((type) => !type.endsWith('?')).length;
  const converters = types.map((type, index) => converterFor(type, index + 1));
  return {
    required,
    convert(args) {
      if (args.length < required)
        fail(
          'TypeError',
          `${required} argument${required > 1 ? 's' : ''} required, but only ${args.length} present.`,
        );
      for (let index = 0; index < converters.length && index < args.length; index++)
        args[index] = (converters[index] as Converter)(args[index]);
    },
  };
}
