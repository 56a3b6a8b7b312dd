/** Rewords Vitest's messages for someone who cannot see the test. */
import type { Failure } from '../protocol.ts';

const ASSERTIONS: [pattern: RegExp, replacement: string][] = [
  [/ \/\/ Object\.is equality\n\nIf it should pass[^]*/, ': the very same object, not an equal copy'],
  [/ \/\/ Object\.is equality/, ''],
  [
    /expected (?:\[Function.*?\] to throw an error|function to throw an error, but it didn't)$/,
    'expected an error to be thrown, but none was',
  ],
  [
    /expected \[Function.*?\] to not throw an error but '([^]*)' was thrown/,
    'expected no error, but this was thrown: $1',
  ],
  [
    /expected \[Function.*?\] to throw error (including|matching) ([^]*) but got /,
    'expected an error message $1 $2, but got ',
  ],
  [/expected "([^]*)" not to be reached/, '$1'],
  [/expected error to be instance of (.*)/, 'expected the error to be an instance of $1'],
  [
    /promise resolved "([^]*)" instead of rejecting/,
    'expected the promise to be rejected, but it was fulfilled with $1',
  ],
  [
    /promise rejected "([^]*)" instead of resolving/,
    'expected the promise to be fulfilled, but it was rejected with $1',
  ],
  [
    /expected number of assertions to be (\d+), but got (\d+)/,
    'the test reached $2 of its checks instead of $1: an error or a callback that it waited for did not come as expected',
  ],
  [
    /expected any number of assertion, but got none/,
    'the test reached none of its checks: an error or a callback that it waited for never came',
  ],
  [/"(?:vi\.fn\(\)|Mock)"/g, 'the function'],
  [/expected error to match asymmetric matcher/, 'expected an error with other properties'],
  [
    /the given combination of arguments \((\w+) and \w+\) is invalid[^]*/,
    'expected text or a list, but got $1',
  ],
  [/(?<=[ [])\+0\b/g, '0'],
  [/\b1 times/g, '1 time'],
  [/but actually been called/, 'but it was called'],
  [/\bArray \[/g, '['],
  [/\bvi\.fn\(\) call:/g, 'call:'],
  [/\n\(\d+ matching propert\w+ omitted from actual\)/, ''],
  [/ to deeply equal /, ' to equal '],
  [
    /expected Promise ?\{…?\} to (?:be|equal|strictly equal) (?!Promise).*/,
    '$&\nThe value is a promise. Look for a missing await, or an async that should not be there.',
  ],
];

const NOT_A_PROMISE = /^TypeError: You must provide a Promise to expect\(\) when using \.\w+, not '(\w+)'\.$/;

function reword({ kind, message }: Failure): string {
  switch (kind) {
    case 'assertion':
      return ASSERTIONS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message)
        .replace(/^(expected|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))
        .trim();
    case 'thrown':
      return NOT_A_PROMISE.test(message)
        ? message.replace(NOT_A_PROMISE, 'Expected a promise, but got a value of type $1.')
        : `The test did not expect this to be thrown: ${message}`;
    case 'rejection':
      return `${message}\nA promise was rejected and nothing was waiting for it. Look for a missing await, return or catch.`;
    case 'uncaught':
      return `${message}\nIt was thrown in a timer or a callback, where no try around the call can catch it.`;
    default:
      return message;
  }
}

/** `isVisible` says whether the learner can open a file. */
export const forLearner =
  (isVisible: (file: string) => boolean) =>
  (failure: Failure): Failure => ({
    ...failure,
    message: reword(failure).replace(/ (?:near|on) line \d+ of (\S+?\.[jt]sx?)/, (place, file: string) =>
      isVisible(file) ? place : '',
    ),
    frames: failure.frames?.filter(({ file }) => isVisible(file)),
  });
