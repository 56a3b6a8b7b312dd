import type { CaseOptions, FakeOptions } from '../api.d.ts';

type Rules<Options> = Record<keyof Options, [expected: string, holds: (value: unknown) => boolean]>;

const MAX_COUNT = 500;
const CHECKS = ['order', 'time', 'timers', 'aborts', 'identity'];

const oneOf = (...values: unknown[]): [string, (value: unknown) => boolean] => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
];
const isFunction = (value: unknown): boolean => typeof value === 'function';
const listOf =
  (holds: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(holds);

const FAILING: Rules<Pick<FakeOptions, 'throws' | 'nonErrors' | 'throwsSync'>> = {
  throws: ['a list of error classes, or of functions that make an error', listOf(isFunction)],
  nonErrors: oneOf(true, false),
  throwsSync: oneOf(true, false),
};

const CASE_RULES: Rules<CaseOptions> = {
  ...FAILING,
  level: oneOf('easy'),
  count: [
    `a whole number from 1 to ${MAX_COUNT}`,
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_COUNT,
  ],
  rounds: oneOf('overlapping', 'in-turn', 'one'),
  checks: [`a list of ${CHECKS.join(', ')}`, listOf((item) => CHECKS.includes(item as string))],
  errors: ['a list of field names, or a function', (value) => Array.isArray(value) || isFunction(value)],
  result: ['a function', isFunction],
  mayChange: oneOf(true, false),
};

const FAKE_RULES: Rules<FakeOptions> = {
  ...FAILING,
  fails: ['true, false, or a share from 0 to 1', (value) => Number(value) >= 0 && Number(value) <= 1],
  throwsOnly: FAILING.throws,
  delay: ['milliseconds, or a list of them', (value) => listOf((item) => Number(item) >= 0)([value].flat())],
  abortable: oneOf(true, false),
  compare: oneOf('calls', 'any-order', 'count', false),
  args: ['a function', isFunction],
};

function check<Options extends object>(owner: string, options: Options, rules: Rules<Options>): void {
  for (const [key, value] of Object.entries(options)) {
    const rule = rules[key as keyof Options] as Rules<Options>[keyof Options] | undefined;
    if (!rule) throw new TypeError(`${owner} has no option "${key}". Use ${Object.keys(rules).join(', ')}.`);
    if (value !== undefined && !rule[1](value))
      throw new TypeError(`The option "${key}" of ${owner} must be ${rule[0]}.`);
  }
}

export function checkOptions(name: string, options: CaseOptions, body: unknown): void {
  if (typeof name !== 'string' || !isFunction(body))
    throw new TypeError('cases() needs a name, then options if it has any, then a function.');
  check('cases()', options, CASE_RULES);
}

export const checkFakeOptions = (options: FakeOptions): void => check('a fake', options, FAKE_RULES);
