/** Turns what a test threw into plain data for the host. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import type { Failure } from '../../protocol.ts';
import { CheckError, NeverSettlesError } from '../../testing/errors.ts';
import { EscapedError, MissingExportError, RuleError, TimeoutError } from '../errors.ts';
import { cut, heading, showCompared, showThrown } from './show-value.ts';

interface Comparison extends Error {
  expected?: unknown;
  actual?: unknown;
  showDiff?: boolean;
}

const isAssertion = (error: unknown): error is Comparison =>
  error instanceof Error && (error.name === 'AssertionError' || '__vitest_error_context__' in error);

/** The frames of the error that best shows where the code under test went wrong. */
function framesBehind(error: unknown): Failure['frames'] {
  const behind = isAssertion(error) || error instanceof EscapedError ? [error.cause] : [];
  const frames = [...behind, isAssertion(error) && error.actual, error].map(kernel.framesOf);
  return (frames.find((each) => each.length > 0) ?? []).flatMap(({ file, line, column, name }) =>
    file && line && column ? [{ file, line, column, name }] : [],
  );
}

/** From the text of the stack, which `resolves` and `rejects` point back at the assertion. */
function lineIn(file: string, error: unknown): string {
  const stack = error instanceof Error ? String(error.stack) : '';
  const at = stack.indexOf(`${file}:`);
  return at < 0 ? '' : String(Number.parseInt(stack.slice(at + file.length + 1)));
}

/** Failures for which Vitest's `expected` is a placeholder, not a value that would have passed. */
const PLACEHOLDERS =
  /to throw an error$|instead of rejecting$| (?:to not|not to) (?:throw|contain|include|match) |to be (truthy|falsy)$/;

function comparedValues({
  message,
  expected,
  actual,
  showDiff,
}: Comparison): Pick<Failure, 'expected' | 'actual'> {
  if (showDiff === false || PLACEHOLDERS.test(message)) return {};
  if (expected === undefined && actual === undefined) return {};
  const isClass = typeof expected === 'function' && message.includes('to be instance of');
  const values = showCompared(isClass ? undefined : expected, actual);
  if (isClass) values.expected = `an instance of ${expected.name}`;
  // Under `not`, `expected` is the very value that was not wanted.
  return values.expected === values.actual && / (not to|to not) /.test(message) ? {} : values;
}

const NOT_IMPORTED =
  /^ReferenceError: (describe|test|it|expect|vi|(?:before|after)(?:Each|All)) is not defined$/;

function describe(error: unknown, file: string): Omit<Failure, 'frames'> {
  if (error instanceof EscapedError) {
    const isRejection = error.kind === 'rejection';
    const message = `${isRejection ? 'Unhandled rejection' : 'Uncaught error'}: ${showThrown(error.cause, false)}`;
    return { kind: isRejection ? 'rejection' : 'uncaught', message, fingerprint: '' };
  }
  if (error instanceof NeverSettlesError || error instanceof TimeoutError)
    return { kind: 'never-settles', message: error.message, fingerprint: '' };
  if (error instanceof RuleError) {
    const kind = error instanceof MissingExportError ? 'missing-export' : 'rule';
    return { kind, message: error.message, fingerprint: error.message };
  }
  if (error instanceof CheckError) {
    const { message, operations, fingerprint, expected, actual } = error;
    return {
      kind: 'assertion',
      message,
      operations,
      fingerprint,
      expected: expected && cut(expected),
      actual: actual && cut(actual),
    };
  }
  if (isAssertion(error))
    return {
      kind: 'assertion',
      message: error.message,
      fingerprint: lineIn(file, error),
      ...comparedValues(error),
    };
  if (error instanceof Error && error.message.startsWith('Promise returned by `expect'))
    return { kind: 'rule', message: error.message.trim(), fingerprint: 'not awaited' };
  const name = NOT_IMPORTED.exec(heading(error))?.[1];
  if (name && kernel.framesOf(error)[0]?.file === file) {
    const message = `${file} uses ${name} without importing it. Add: import { ${name} } from 'vitest';`;
    return { kind: 'rule', message, fingerprint: 'not imported' };
  }
  const fingerprint = kernel.isEngineError(error) ? (error as Error).name : '';
  return { kind: 'thrown', message: showThrown(error, false), fingerprint };
}

/** Describes the first error, unless a missing export lies behind it. */
export function describeFailure(errors: unknown[], file: string): Failure {
  try {
    const error = errors.find((each) => each instanceof MissingExportError) ?? errors[0];
    const failure = describe(error, file);
    return { ...failure, message: cut(`${failure.message}`), frames: framesBehind(error) };
  } catch {
    // A getter or a proxy trap on the thrown value threw in turn.
    return { kind: 'thrown', message: 'A value that cannot be displayed', fingerprint: '' };
  }
}
