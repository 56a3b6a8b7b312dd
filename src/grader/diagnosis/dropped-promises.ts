/** Finds a promise that nobody waits for. Not waiting is often right, so a repair is tried before anything is said. */
import type { AnyNode, CallExpression } from 'acorn';
import { Lines } from '../../sandbox/transform/lines.ts';
import { printExpression } from '../../sandbox/transform/print-expression.ts';
import { isFunction, walk } from '../../sandbox/transform/walk.ts';
import type { StoryEvent } from './events.ts';
import type { Cause } from './findings.ts';
import { calleeName } from './story-pass.ts';

const MAX_REPAIRS = 5;
const CHAINING = /^(then|catch|finally)$/;
const NOT_AWAITED = 'which returns a promise, and does not wait for it';

interface Call {
  node: CallExpression;
  ancestors: AnyNode[];
}

interface Repair {
  call: Call;
  keyword: 'await' | 'return';
  insertions: [offset: number, text: string][];
}

export interface ParsedAnswer {
  file: string;
  source: string;
  ast: AnyNode;
}

function callsIn(ast: AnyNode): Call[] {
  const calls: Call[] = [];
  walk(ast, (node, ancestors) => {
    if (node.type === 'CallExpression') calls.push({ node, ancestors: [...ancestors] });
  });
  return calls;
}

function repairOf(call: Call): Repair | undefined {
  const { node, ancestors } = call;
  const [parent, block] = [ancestors.at(-1), ancestors.at(-2)];
  const fn = ancestors.findLast(isFunction);
  const isObject = parent?.type === 'MemberExpression' && parent.object === node;
  if (isObject && parent.property.type === 'Identifier' && CHAINING.test(parent.property.name))
    return undefined;
  if (fn?.async) {
    const insertions: Repair['insertions'] = [[node.start, isObject ? '(await ' : 'await ']];
    return { call, keyword: 'await', insertions: isObject ? [...insertions, [node.end, ')']] : insertions };
  }
  const isLast = block?.type === 'BlockStatement' && block === fn?.body && block.body.at(-1) === parent;
  if (parent?.type !== 'ExpressionStatement' || !isLast) return undefined;
  return { call, keyword: 'return', insertions: [[parent.start, 'return ']] };
}

const repaired = (source: string, repairs: Repair[]): string =>
  repairs
    .flatMap(({ insertions }) => insertions)
    .sort(([a], [b]) => b - a)
    .reduce((text, [offset, inserted]) => text.slice(0, offset) + inserted + text.slice(offset), source);

/** In `save().catch(…)`, the call that starts the work is `save()`. */
function startOf(node: CallExpression): CallExpression {
  const { callee } = node;
  const isChained = callee.type === 'MemberExpression' && CHAINING.test(calleeName(node) ?? '');
  return isChained && callee.object.type === 'CallExpression' ? startOf(callee.object) : node;
}

function causeAt({ file, source }: ParsedAnswer, call: Call, fault: string, explanation: string): Cause {
  const node = fault === NOT_AWAITED ? startOf(call.node) : call.node;
  const { line, column } = new Lines(source).at(node.callee.end - 1);
  const name = calleeName(node) ?? '';
  const callee = CHAINING.test(name) ? `.${name}` : printExpression(node.callee);
  const message = `Line ${line} calls ${callee}(), ${fault}`;
  return { kind: 'dropped-promise', message, explanation, position: { file, line, column } };
}

function explainRepair(answer: ParsedAnswer, { call, keyword }: Repair): Cause {
  const isReturned = call.ancestors.at(-1)?.type === 'ReturnStatement';
  const explanation = isReturned
    ? 'Without `await`, the function leaves its `try` or its block before the promise settles, so a `catch` misses the rejection and cleanup runs too early. Write `return await`.'
    : keyword === 'await'
      ? 'The code goes on at once with the promise, not with its result, and no `catch` around the call sees a rejection. Put `await` before the call.'
      : 'The function ends without handing the promise on, so its caller cannot wait for it or see it fail. Put `return` before the call.';
  return causeAt(answer, call, NOT_AWAITED, explanation);
}

/** `helps` says whether another source fails fewer tests. */
export async function droppedPromiseIn(
  events: StoryEvent[],
  answer: ParsedAnswer,
  helps: (source: string) => Promise<boolean>,
): Promise<Cause | undefined> {
  const promises = events.filter((event) => event.type === 'promise');
  const calls = callsIn(answer.ast);
  const callAt = (offset: number): Call[] => calls.filter(({ node }) => node.end === offset).slice(0, 1);
  const offsets = new Set(promises.map(({ offset }) => offset));
  const repairs = [...offsets]
    .flatMap(callAt)
    .flatMap((call) => repairOf(call) ?? [])
    .slice(0, MAX_REPAIRS);
  for (const repair of repairs)
    if (await helps(repaired(answer.source, [repair]))) return explainRepair(answer, repair);
  if (repairs[0] && repairs.length > 1 && (await helps(repaired(answer.source, repairs))))
    return explainRepair(answer, repairs[0]);

  const [unhandled] = promises
    .filter(({ isUnhandled }) => isUnhandled)
    .flatMap(({ offset }) => callAt(offset));
  if (unhandled && unhandled.ancestors.at(-1)?.type !== 'ReturnStatement') {
    const explanation =
      'Await that promise inside a `try`, return it to the caller, or give it a `.catch()`.';
    return causeAt(
      answer,
      unhandled,
      'whose promise was rejected while nothing was handling it',
      explanation,
    );
  }

  const startedLater = ({ node }: Call): boolean => {
    const [callback] = node.arguments;
    if (calleeName(node) !== 'forEach' || !callback || !isFunction(callback) || !callback.async) return false;
    const lines = new Lines(answer.source);
    const [first, last] = [lines.at(callback.start).line, lines.at(callback.end).line];
    return events.some(
      (event) => event.type === 'call' && event.line && event.line >= first && event.line <= last,
    );
  };
  const loop = calls.find(startedLater);
  const explanation =
    '`forEach` starts every call at once and drops their promises, so the code after it does not wait, and no `catch` around it sees a rejection. Use `for…of` with `await`, or `Promise.all` over `map`.';
  return loop && causeAt(answer, loop, 'which does not wait for an async callback', explanation);
}
