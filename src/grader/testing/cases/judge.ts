/** Finds the first way in which an answer departs from the reference, and words it. */
import { ordinal } from '@vitest/utils/helpers';
import { CheckError } from '../errors.ts';
import { matches, shapeText } from './match.ts';
import type { Fact, FactKind, Shape } from './recording.ts';
import { LEFT_BY_CALLER } from './shapes.ts';

/** The reference doing one of these allows it, but does not call for it. */
const TOLERATED: FactKind[] = ['changed-argument', 'changed-result', 'timers'];

const ENDINGS: Record<string, [did: string, should: string]> = {
  returned: ['returned', 'return'],
  threw: ['threw', 'throw'],
  fulfilled: ['returned a promise that was fulfilled with', 'return a promise that is fulfilled with'],
  rejected: ['returned a promise that was rejected with', 'return a promise that is rejected with'],
  pending: ['returned a promise that never settled', 'return a promise that is still pending'],
};

const keyOf = ([round, kind, name, nth]: Fact): string => `${round} ${kind} ${nth} ${name}`;
const itemsOf = (shape: Shape): Shape[] => (shape as Shape[]).slice(1);
const argumentsText = (shape: Shape): string => `(${itemsOf(shape).map(shapeText).join(', ')})`;

/** A callback given to `forEach` gets more arguments than it was meant to, and no harm is done. */
function agrees(kind: FactKind, expected: Shape, actual: Shape): boolean {
  if (kind === 'call')
    return matches(expected, (actual as Shape[]).slice(0, (expected as Shape[]).length) as Shape);
  if (kind !== 'all-calls') return TOLERATED.includes(kind) || matches(expected, actual);
  const left = itemsOf(actual);
  const isFound = (call: Shape): boolean => {
    const index = left.findIndex((other) => agrees('call', call, other));
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  return itemsOf(expected).every(isFound) && left.length === 0;
}

type Wording = [message: string, expected?: string, actual?: string];

function endingWording(subject: string, expected: Shape, actual: Shape): Wording {
  const [wanted, got] = [expected, actual].map(itemsOf) as [[string, Shape?], [string, Shape?]];
  const valueOf = ([, value]: [string, Shape?]): string => (value === undefined ? '' : shapeText(value));
  if (valueOf(got).includes(LEFT_BY_CALLER))
    return [
      `${subject} gave a list or an object that it had given before, and that its caller has since changed. Make a new one for each call.`,
      valueOf(wanted),
      valueOf(got),
    ];
  const isFailure = wanted[0] === 'threw' || wanted[0] === 'rejected';
  if (wanted[0] === got[0])
    return [
      `${subject} ${isFailure ? 'failed with the wrong error' : 'gave the wrong result'}.`,
      valueOf(wanted),
      valueOf(got),
    ];
  const [should, did] = [ENDINGS[wanted[0]]?.[1], ENDINGS[got[0]]?.[0]];
  const sentence = `${subject} should ${should} ${valueOf(wanted)}, but it ${did} ${valueOf(got)}.`;
  return [sentence.replace(/\s*\n\s*/g, ' ').replace(/ ([,.])/g, '$1')];
}

function wordingOf(
  [, kind, name, nth]: Fact,
  expected: Shape | undefined,
  actual: Shape | undefined,
): Wording {
  const subject = nth > 1 ? `The ${ordinal(nth)} call to ${name}` : name;
  const again = nth > 1 ? ` a ${ordinal(nth)} time` : '';
  const both = [expected, actual].map((shape) => (shape === undefined ? 'nothing' : shapeText(shape)));
  const [wanted, got] = both;
  switch (kind) {
    case 'ending':
      return expected && actual
        ? endingWording(subject, expected, actual)
        : [`The test did not get as far as ${name}.`];
    case 'ending-time':
      return [`${subject} ended after ${got} ms, but should end after ${wanted} ms.`];
    case 'call':
      if (!expected)
        return [
          `${name} should not be called${again} here, but it was, with ${argumentsText(actual as Shape)}.`,
        ];
      if (!actual)
        return [`${name} should be called${again} here, with ${argumentsText(expected)}, but it was not.`];
      return [`${subject} got the wrong arguments.`, argumentsText(expected), argumentsText(actual)];
    case 'call-time':
      return [`${name} was called${again} after ${got} ms, but should be called after ${wanted} ms.`];
    case 'all-calls':
      return [`${name} did not get the right calls. Their order does not matter.`, wanted, got];
    case 'count':
      return [`The number of calls to ${name} should be ${wanted}, but it was ${got}.`];
    case 'lost-this':
      return [
        `${name} was called without its object, so it lost its "this". Call it as ${name}(…), and do not pass or store the method alone.`,
      ];
    case 'identity':
      return [
        `${subject} should give back ${expected ? 'the very object that it got, and not a copy' : 'a new object, and not one that it got'}.`,
      ];
    case 'aborted':
      return [
        `The ${name} ${actual ? 'was aborted, but should not be' : 'should be aborted, but it was not'}.`,
      ];
    case 'seen':
      if (typeof expected !== 'boolean') return [`${name} is wrong.`, wanted, got];
      return [`This should ${expected ? 'hold, but does not' : 'not hold, but does'}: ${name}.`];
    case 'order':
      return ['Things happened in the wrong order.', wanted, got];
    case 'escape':
      if (expected === undefined)
        return [`This error escaped, because no catch or handler was ready for it: ${got}`];
      return ['An error should have escaped, and reached no handler of yours.', wanted, got];
    case 'timers':
      return ['A timer is still set after the work has ended.'];
    case 'changed-argument':
      return [
        `${subject} changed an argument that belongs to its caller. It should stay as it was.`,
        ...itemsOf(actual as Shape).map(shapeText),
      ] as Wording;
    case 'changed-result':
      return [
        `What ${name} gave back was changed afterwards. Two calls may be sharing one object.`,
        ...itemsOf(actual as Shape).map(shapeText),
      ] as Wording;
  }
}

const roundText = ([round]: Fact): string =>
  `\nThis case uses your code twice.${round > 0 ? ` That happened in the ${round === 1 ? 'first' : 'second'} use.` : ''}`;

/** With `isPartial` the case was cut short, so that what is missing proves nothing. */
export function departureOf(
  expected: Fact[],
  actual: Fact[],
  hasSecondRound: boolean,
  isPartial: boolean,
): CheckError | undefined {
  const wanted = new Map(expected.map((fact) => [keyOf(fact), fact]));
  const complain = (fact: Fact, ...shapes: [Shape | undefined, Shape | undefined]): CheckError => {
    const [message, expectedText, actualText] = wordingOf(fact, ...shapes);
    return new CheckError(message + (hasSecondRound ? roundText(fact) : ''), {
      fingerprint: keyOf(fact),
      expected: expectedText,
      actual: actualText,
    });
  };
  const made = new Set(actual.map(keyOf));
  for (const fact of actual) {
    const match = wanted.get(keyOf(fact));
    if (match && agrees(fact[1], match[4], fact[4])) continue;
    // A call that was left out is the cause, and a wrong ending only its effect.
    const before = match && fact[1] === 'ending' ? expected.slice(0, expected.indexOf(match)) : [];
    const skipped = before.find(
      (other) => other[0] === fact[0] && other[1] === 'call' && !made.has(keyOf(other)),
    );
    const isWrongKind = skipped && match && itemsOf(match[4])[0] !== itemsOf(fact[4])[0];
    if (skipped && !isPartial && !isWrongKind) return complain(skipped, skipped[4], undefined);
    return complain(fact, match?.[4], fact[4]);
  }
  const missing = expected.find((fact) => !made.has(keyOf(fact)) && !TOLERATED.includes(fact[1]));
  return missing && !isPartial ? complain(missing, missing[4], undefined) : undefined;
}
