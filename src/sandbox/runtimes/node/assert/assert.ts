/** `node:assert` and `node:assert/strict`. */
import { inspect } from 'node-inspect-extracted';
import { kernel } from '../../../guest/extension.ts';
import { codedError, invalidType, requireFunction } from '../errors.ts';
import { AssertionError, generatedMessage, type Assertion } from './assertion-error.ts';
import { isDeepEqual } from './deep-equal.ts';

type Outcome = { error: unknown } | undefined;
type Fields = Record<string, unknown>;

/** `fallback` is the message when the program gave none. */
function fail(assertion: Assertion, fallback?: () => string): never {
  if (assertion.message instanceof Error) throw assertion.message;
  const error = new AssertionError({ ...assertion, message: assertion.message ?? fallback?.() });
  throw Object.assign(error, { generatedMessage: !assertion.message });
}

function falsyMessage(): string {
  const { file, line, column } = kernel.currentFrames().find((frame) => frame.file) ?? {};
  const call = kernel.callHost('assertionAt', file, line, column);
  return call
    ? `The expression evaluated to a falsy value:\n\n  ${call}\n`
    : 'The expression evaluated to a falsy value';
}

function ok(...args: [value?: unknown, message?: unknown]): void {
  const [actual, message] = args;
  if (!actual)
    fail(
      { actual, expected: true, operator: '==', message },
      args.length > 0 ? falsyMessage : () => 'No value argument passed to `assert.ok()`',
    );
}

const comparison =
  (operator: string, holds: (actual: unknown, expected: unknown) => boolean) =>
  (...args: unknown[]): void => {
    if (args.length < 2)
      throw codedError(
        TypeError,
        'ERR_MISSING_ARGS',
        'The "actual" and "expected" arguments must be specified',
      );
    const [actual, expected, message] = args;
    if (!holds(actual, expected)) fail({ actual, expected, operator, message });
  };

const matcher =
  (operator: string, shouldMatch: boolean) =>
  (actual: unknown, expected: unknown, message?: unknown): void => {
    if (!(expected instanceof RegExp)) throw invalidType('regexp', 'an instance of RegExp', expected);
    if (typeof actual === 'string' && expected.test(actual) === shouldMatch) return;
    fail({ actual, expected, operator, message }, () =>
      typeof actual === 'string'
        ? `The input ${shouldMatch ? 'did not match' : 'was expected to not match'} the regular expression ${expected}. Input:\n\n${inspect(actual)}\n`
        : `The "string" argument must be of type string. Received type ${typeof actual} (${inspect(actual)})`,
    );
  };

function fieldMismatch(error: unknown, expected: Fields): string | undefined {
  if (typeof error !== 'object' || error === null)
    return generatedMessage({ actual: error, expected, operator: 'deepStrictEqual' });
  const actual = error as Fields;
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])];
  const isMatched = (key: string): boolean =>
    typeof actual[key] === 'string' && expected[key] instanceof RegExp && expected[key].test(actual[key]);
  if (
    keys.every(
      (key) => isMatched(key) || (key in actual && isDeepEqual(actual[key], expected[key], 'strict')),
    )
  )
    return undefined;
  function Comparison(): void {}
  const pick = (source: Fields): object =>
    Object.assign(
      Object.create(Comparison.prototype),
      ...keys
        .filter((key) => key in source)
        .map((key) => ({ [key]: (isMatched(key) ? actual : source)[key] })),
    );
  return generatedMessage({ actual: pick(actual), expected: pick(expected), operator: 'deepStrictEqual' });
}

/** Why an error is not the expected one, if it is not. */
function mismatch(error: unknown, expected: unknown): string | undefined {
  if (expected instanceof RegExp)
    return expected.test(String(error))
      ? undefined
      : `The input did not match the regular expression ${expected}. Input:\n\n${inspect(String(error))}\n`;
  if (typeof expected !== 'function') return fieldMismatch(error, expected as Fields);
  if (expected.prototype && error instanceof expected) return undefined;
  if (expected === Error || expected.prototype instanceof Error) {
    const received =
      error instanceof Error
        ? `"${error.constructor.name}"${error.message && `\n\nError message:\n\n${error.message}`}`
        : `"${inspect(error, { depth: -1 })}"`;
    return `The error is expected to be an instance of "${expected.name}". Received ${received}`;
  }
  const result: unknown = expected.call({}, error);
  if (result === true) return undefined;
  const caught = error instanceof Error ? `\n\nCaught error:\n\n${error}` : '';
  return `The ${expected.name && `"${expected.name}" `}validation function is expected to return "true". Received ${inspect(result)}${caught}`;
}

function expectFailure(operator: 'throws' | 'rejects', outcome: Outcome, ...given: unknown[]): void {
  const [expected, message] = typeof given[0] === 'string' ? [undefined, given[0]] : given;
  if (!outcome) {
    const name = (expected as Fields | undefined)?.name;
    const text = `Missing expected ${operator === 'throws' ? 'exception' : 'rejection'}${name ? ` (${name})` : ''}${message ? `: ${message}` : '.'}`;
    return fail({ expected, operator, message: text });
  }
  const fault = expected ? mismatch(outcome.error, expected) : undefined;
  if (fault) fail({ actual: outcome.error, expected, operator, message }, () => fault);
}

function expectSuccess(
  operator: 'doesNotThrow' | 'doesNotReject',
  outcome: Outcome,
  ...given: unknown[]
): void {
  const [expected, message] = typeof given[0] === 'string' ? [undefined, given[0]] : given;
  if (!outcome) return;
  if (expected && mismatch(outcome.error, expected)) throw outcome.error;
  const heading = `Got unwanted ${operator === 'doesNotThrow' ? 'exception' : 'rejection'}${message ? `: ${message}` : '.'}`;
  fail({
    actual: outcome.error,
    expected,
    operator,
    message: `${heading}\nActual message: "${(outcome.error as Error | undefined)?.message}"`,
  });
}

function attempt(fn: unknown): Outcome {
  requireFunction('fn', fn);
  try {
    return void fn();
  } catch (error) {
    return { error };
  }
}

async function settle(given: unknown): Promise<Outcome> {
  const promise = (typeof given === 'function' ? given() : given) as Promise<unknown> | undefined;
  if (typeof promise?.then !== 'function')
    throw invalidType('promiseFn', 'of type function or an instance of Promise', promise);
  return promise.then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

const isLooselyEqual = (a: unknown, b: unknown): boolean => a == b || Object.is(a, b);

const methods = {
  AssertionError,
  ok,
  equal: comparison('==', isLooselyEqual),
  notEqual: comparison('!=', (a, b) => !isLooselyEqual(a, b)),
  strictEqual: comparison('strictEqual', Object.is),
  notStrictEqual: comparison('notStrictEqual', (a, b) => !Object.is(a, b)),
  deepEqual: comparison('deepEqual', (a, b) => isDeepEqual(a, b, 'loose')),
  notDeepEqual: comparison('notDeepEqual', (a, b) => !isDeepEqual(a, b, 'loose')),
  deepStrictEqual: comparison('deepStrictEqual', (a, b) => isDeepEqual(a, b, 'strict')),
  notDeepStrictEqual: comparison('notDeepStrictEqual', (a, b) => !isDeepEqual(a, b, 'strict')),
  match: matcher('match', true),
  doesNotMatch: matcher('doesNotMatch', false),
  throws: (fn: unknown, ...rest: unknown[]) => expectFailure('throws', attempt(fn), ...rest),
  doesNotThrow: (fn: unknown, ...rest: unknown[]) => expectSuccess('doesNotThrow', attempt(fn), ...rest),
  rejects: async (given: unknown, ...rest: unknown[]) =>
    expectFailure('rejects', await settle(given), ...rest),
  doesNotReject: async (given: unknown, ...rest: unknown[]) =>
    expectSuccess('doesNotReject', await settle(given), ...rest),
  fail: (message?: unknown) => fail({ operator: 'fail', message }, () => 'Failed'),
  ifError(actual: unknown): void {
    if (actual === null || actual === undefined) return;
    const text = actual instanceof Error ? actual.message || actual.constructor.name : inspect(actual);
    fail({ actual, expected: null, operator: 'ifError', message: `ifError got unwanted exception: ${text}` });
  },
};

export const strict = Object.assign((...args: Parameters<typeof ok>) => ok(...args), methods, {
  equal: methods.strictEqual,
  notEqual: methods.notStrictEqual,
  deepEqual: methods.deepStrictEqual,
  notDeepEqual: methods.notDeepStrictEqual,
});

// Frozen, or an answer could switch off the assertions of its tests.
Object.freeze(Object.assign(strict, { strict }));
export const assert = Object.freeze(Object.assign(ok, methods, { strict }));
