/** Inline snapshots are compared, but never written: the sandbox has no files. */
import { wrapAssertion, type ChaiPlugin } from '@vitest/expect';
import { format, plugins } from '@vitest/pretty-format';
import { AssertionError, util } from 'chai';
import { unsupported } from '../runner/state.ts';

const FORMAT = {
  escapeRegex: true,
  escapeString: false,
  printBasicPrototype: false,
  printFunctionName: false,
  plugins: [plugins.DOMElement, plugins.DOMCollection, plugins.AsymmetricMatcher],
};

function withoutIndentation(snapshot: string): string {
  const indentation = /^\s*\n([ \t]*)\S/.exec(snapshot)?.[1] ?? '';
  return snapshot.replaceAll(`\n${indentation}`, '\n').trim();
}

function compare(name: string, value: unknown, snapshot: unknown): void {
  if (typeof snapshot !== 'string')
    return unsupported(
      `${name} without a snapshot as its first argument`,
      'Run the file once under Vitest to write it.',
    )();
  const [expected, actual] = [
    withoutIndentation(snapshot),
    format(value, FORMAT).replace(/\r\n?/g, '\n').trim(),
  ];
  if (expected !== actual) throw new AssertionError('Snapshot mismatched', { expected, actual });
}

function thrownBy(assertion: object): unknown {
  const subject: unknown = util.flag(assertion, 'object');
  if (util.flag(assertion, 'promise')) return subject;
  if (typeof subject !== 'function')
    throw new TypeError(`expected must be a function, received ${typeof subject}`);
  try {
    subject();
  } catch (error) {
    return error;
  }
  throw new AssertionError("snapshot function didn't throw");
}

export const inlineSnapshots: ChaiPlugin = ({ Assertion }, utils) => {
  const subjects = {
    toMatchInlineSnapshot: (assertion: object): unknown => util.flag(assertion, 'object'),
    toThrowErrorMatchingInlineSnapshot: thrownBy,
  };
  for (const [name, subjectOf] of Object.entries(subjects)) {
    const matcher = wrapAssertion(utils, name, function (snapshot: unknown) {
      if (util.flag(this, 'negate')) throw new TypeError(`${name} cannot be used with "not"`);
      compare(name, subjectOf(this), snapshot);
    });
    utils.addMethod(Assertion.prototype, name, matcher);
  }
  for (const name of [
    'toMatchSnapshot',
    'matchSnapshot',
    'toMatchFileSnapshot',
    'toThrowErrorMatchingSnapshot',
  ])
    utils.addMethod(Assertion.prototype, name, unsupported(name, 'Use an inline snapshot or toEqual.'));
};
