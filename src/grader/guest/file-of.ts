const fileName = Object.getOwnPropertyDescriptor(Function.prototype, 'fileName')?.get as () =>
  string | undefined;

/** The file in which `value` was written, if it is a function. A built-in or a bound function has none. */
export const fileOf = (value: unknown): string | undefined =>
  typeof value === 'function' ? fileName.call(value) : undefined;
