/** Errors with Node's codes and wording. */
import { inspect } from 'node-inspect-extracted';

export type Callback = (...args: never[]) => unknown;
export type CodedError = Error & { code: string };

const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });

function toString(this: CodedError): string {
  return `${this.name} [${this.code}]: ${this.message}`;
}

/** Node shows the code in the stack and in `toString`, but not in the name. */
export function codedError(
  Type: ErrorConstructor,
  code: string,
  message: string,
  fields?: object,
): CodedError {
  const error = new Type(message);
  Object.defineProperty(error, 'name', hidden(`${Type.name} [${code}]`));
  void error.stack;
  Reflect.deleteProperty(error, 'name');
  return Object.assign(Object.defineProperty(error, 'toString', hidden(toString)), { code }, fields);
}

function describeReceived(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'object')
    return value.constructor?.name
      ? `an instance of ${value.constructor.name}`
      : inspect(value, { depth: -1 });
  const short = typeof value === 'string' && value.length > 28 ? `${value.slice(0, 25)}...` : value;
  return `type ${typeof value} (${inspect(short)})`;
}

const subject = (name: string): string =>
  name.endsWith(' argument') ? name : `"${name}" ${name.includes('.') ? 'property' : 'argument'}`;

/** `expected` goes after "must be": `of type string`. */
export function invalidType(name: string, expected: string, value: unknown): CodedError {
  const message = `The ${subject(name)} must be ${expected}. Received ${describeReceived(value)}`;
  return codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

export function invalidValue(name: string, value: unknown, reason = 'is invalid'): CodedError {
  const kind = name.includes('.') ? 'property' : 'argument';
  return codedError(
    TypeError,
    'ERR_INVALID_ARG_VALUE',
    `The ${kind} '${name}' ${reason}. Received ${inspect(value)}`,
  );
}

export function outOfRange(name: string, range: string, value: unknown): CodedError {
  const message = `The value of "${name}" is out of range. It must be ${range}. Received ${inspect(value)}`;
  return codedError(RangeError, 'ERR_OUT_OF_RANGE', message);
}

export function requireFunction(
  name: string,
  value: unknown,
): asserts value is (...args: unknown[]) => unknown {
  if (typeof value !== 'function') throw invalidType(name, 'of type function', value);
}

export function requireString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw invalidType(name, 'of type string', value);
}

export class AbortError extends Error {
  code = 'ABORT_ERR';
  override name = 'AbortError';

  constructor(signal: AbortSignal) {
    super('The operation was aborted', { cause: signal.reason });
  }
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new AbortError(signal);
}

/** Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: (error: AbortError) => void): () => void {
  const react = (): void => listener(new AbortError(signal as AbortSignal));
  signal?.addEventListener('abort', react, { once: true });
  return () => signal?.removeEventListener('abort', react);
}

/** For a part of Node that the sandbox lacks. */
export const unsupported = (name: string) => (): never => {
  throw codedError(Error, 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM', `${name} is not supported in the sandbox.`);
};
