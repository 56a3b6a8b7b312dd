import { words } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { DOCUMENT, isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { childElements, elementFrom, findElement } from '../tree/walk.ts';
import { parseSelector, SelectorError, type Complex, type Simple } from './parse-selector.ts';
import { STATES } from './states.ts';

/** `scope` is what `:scope` stands for. */
export type Test = (element: ElementNode, scope: TreeNode) => unknown;

const CASELESS_VALUES = new Set(words('type method rel target lang dir enctype'));
const OPERATORS: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => actual.includes(wanted) && words(actual).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

function attributeTest(name: string, operator: string | undefined, value: string, ignoresCase = false): Test {
  const htmlName = name.toLowerCase();
  const compare = OPERATORS[operator ?? ''];
  const isCaseless = ignoresCase || CASELESS_VALUES.has(htmlName);
  const wanted = isCaseless ? value.toLowerCase() : value;
  return (element) => {
    const actual = element.attributes.get(element.tag ? htmlName : name);
    return actual !== undefined && (!compare || compare(isCaseless ? actual.toLowerCase() : actual, wanted));
  };
}

function nthTest({ step, offset, isFromEnd, isOfType, list }: Simple & { kind: 'nth' }): Test {
  const counts = list && listTest(list);
  return (element, scope) => {
    const siblings = (element.parent ? childElements(element.parent) : [element]).filter((each) =>
      isOfType ? each.name === element.name : !counts || counts(each, scope),
    );
    const position = (isFromEnd ? siblings.reverse() : siblings).indexOf(element) + 1;
    const turns = (position - offset) / step;
    return position > 0 && (step === 0 ? position === offset : turns >= 0 && Number.isInteger(turns));
  };
}

function simpleTest(part: Simple): Test {
  switch (part.kind) {
    case 'tag': {
      const htmlName = part.name.toLowerCase();
      return (element) => element.tag === htmlName || element.localName === part.name;
    }
    case 'id':
      return (element) => element.attributes.get('id') === part.name;
    case 'class':
      return attributeTest('class', '~=', part.name);
    case 'attribute':
      return attributeTest(part.name, part.operator, part.value, part.ignoresCase);
    case 'nth':
      return nthTest(part);
    case 'state':
      if (part.name !== 'scope') return STATES[part.name] ?? (() => false);
      return (element, scope) => element === scope || (scope.type === DOCUMENT && element.parent === scope);
    case 'has': {
      const anchor = { combinator: ' ', parts: [{ kind: 'state', name: 'scope' } as const] };
      const test = listTest(part.list.map((complex) => [anchor, ...complex]));
      const looksAtSiblings = part.list.some(
        ([first]) => first?.combinator === '+' || first?.combinator === '~',
      );
      return (element) =>
        findElement((looksAtSiblings && element.parent) || element, (each) => test(each, element));
    }
    default: {
      const test = listTest(part.list);
      return part.kind === 'not' ? (element, scope) => !test(element, scope) : test;
    }
  }
}

function relativeTest(combinator: string, test: Test): Test {
  const step =
    combinator === ' ' || combinator === '>'
      ? ({ parent }: ElementNode) => (isElement(parent) ? parent : null)
      : ({ previous }: ElementNode) => elementFrom(previous, 'previous');
  const goesOn = combinator === ' ' || combinator === '~';
  return (element, scope) => {
    for (let other = step(element); other; other = goesOn ? step(other) : null)
      if (test(other, scope)) return true;
    return false;
  };
}

/** With `stopAt` true, whether any test passes; with false, whether all do. */
function combine(tests: Test[], stopAt: boolean): Test {
  if (tests.length === 1) return tests[0] as Test;
  return (element, scope) => {
    for (let index = 0; index < tests.length; index++)
      if (!(tests[index] as Test)(element, scope) !== stopAt) return stopAt;
    return !stopAt;
  };
}

export function complexTest(complex: Complex): Test {
  let test: Test | undefined;
  for (const { combinator, parts } of complex)
    test = combine([...parts.map(simpleTest), ...(test ? [relativeTest(combinator, test)] : [])], false);
  return test as Test;
}

const listTest = (list: Complex[]): Test => combine(list.map(complexTest), true);

const compiled = new Map<string, Test>();

export function selectorTest(selector: string): Test {
  let test = compiled.get(selector);
  if (test) return test;
  if (selector === '') fail('SyntaxError', 'The provided selector is empty.');
  try {
    test = listTest(parseSelector(selector));
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    fail('SyntaxError', `'${selector}' is not a valid selector.`);
  }
  compiled.set(selector, test);
  return test;
}
