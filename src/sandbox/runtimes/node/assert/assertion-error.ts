/** `AssertionError`, with Node's message for each comparison. */
import { diffArrays } from 'diff';
import { inspect } from 'node-inspect-extracted';

export interface Assertion {
  actual?: unknown;
  expected?: unknown;
  operator?: string;
  message?: unknown;
}

const HEADINGS: Record<string, string> = {
  deepStrictEqual: 'Expected values to be strictly deep-equal:',
  strictEqual: 'Expected values to be strictly equal:',
  notDeepStrictEqual: 'Expected "actual" not to be strictly deep-equal to:',
  notStrictEqual: 'Expected "actual" to be strictly unequal to:',
  notDeepEqual: 'Expected "actual" not to be loosely deep-equal to:',
};
const SHORT_PAIR = 12;

const show = (value: unknown): string =>
  inspect(value, {
    compact: false,
    customInspect: false,
    depth: 1000,
    maxArrayLength: Infinity,
    sorted: true,
    getters: true,
  });

const isObject = (value: unknown): boolean =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

function lineDiff(actual: string[], expected: string[]): string {
  const comparator = (one: string, other: string): boolean =>
    one.replace(/,$/, '') === other.replace(/,$/, '');
  const left = [...actual];
  const lines = diffArrays(actual, expected, { comparator }).flatMap(({ added, removed, value }) => {
    const own = added ? value : left.splice(0, value.length);
    const withCommas = own.map((line, index) => (removed || line.endsWith(',') ? line : value[index]));
    return withCommas.map((line) => `${added ? '-' : removed ? '+' : ' '} ${line}`);
  });
  return lines.join('\n');
}

function difference(actual: unknown, expected: unknown, operator: string): string {
  const [one, other] = [show(actual), show(expected)];
  const areObjects = isObject(actual) && isObject(expected);
  if (one === other) return `Values have same structure but are not reference-equal:\n\n${one}\n`;
  const heading =
    operator === 'strictEqual' && areObjects
      ? 'Expected "actual" to be reference-equal to "expected":'
      : HEADINGS[operator];
  const isSimple = !`${one}${other}`.includes('\n') && !areObjects;
  const quotes = 2 * [actual, expected].filter((each) => typeof each === 'string').length;
  if (isSimple && one.length + other.length - quotes <= SHORT_PAIR && (actual !== 0 || expected !== 0))
    return `${heading}\n\n${one} !== ${other}\n`;
  const column =
    quotes === 4 && isSimple && one.length + other.length <= 80
      ? [...one].findIndex((each, index) => each !== other[index])
      : -1;
  const pointer = column >= 3 ? `\n${' '.repeat(column + 2)}^` : '';
  return `${heading}\n+ actual - expected\n\n${lineDiff(one.split('\n'), other.split('\n'))}${pointer}\n`;
}

export function generatedMessage({ actual, expected, operator = '' }: Assertion): string {
  if (operator === 'strictEqual' || operator === 'deepStrictEqual')
    return difference(actual, expected, operator);
  const [one, other] = [show(actual), show(expected)];
  if (operator === 'deepEqual')
    return `Expected values to be loosely deep-equal:\n\n${one}\n\nshould loosely deep-equal\n\n${other}`;
  const heading =
    operator === 'notStrictEqual' && isObject(actual)
      ? 'Expected "actual" not to be reference-equal to "expected":'
      : HEADINGS[operator];
  if (!heading) return `${one} ${operator} ${other}`;
  return one.includes('\n') && operator !== 'notDeepEqual'
    ? `${heading}\n\n${one}\n`
    : `${heading}${one.length > 5 ? '\n\n' : ' '}${one}`;
}

export class AssertionError extends Error {
  generatedMessage: boolean;

  constructor(assertion: Assertion) {
    const { actual, expected, operator, message } = assertion;
    const hasDifference = operator === 'strictEqual' || operator === 'deepStrictEqual';
    const isGenerated = message === undefined || message === null;
    // A message of the program's takes the place of the heading alone.
    super(
      isGenerated
        ? generatedMessage(assertion)
        : hasDifference
          ? generatedMessage(assertion).replace(/.*/, () => `${message}`)
          : `${message}`,
    );
    this.generatedMessage = !message;
    Object.defineProperty(this, 'name', {
      value: 'AssertionError [ERR_ASSERTION]',
      writable: true,
      configurable: true,
    });
    void this.stack;
    Object.assign(this, {
      name: 'AssertionError',
      code: 'ERR_ASSERTION',
      actual,
      expected,
      operator,
      diff: 'simple',
    });
  }

  override toString(): string {
    return `${this.name} [ERR_ASSERTION]: ${this.message}`;
  }
}
