/** Makes a file report its calls, throws and catches to the recorder. */
import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import type { PassContext, SourcePass } from '../../sandbox/transform/prepared-file.ts';
import { staticKey } from '../../sandbox/transform/print-expression.ts';
import { walk } from '../../sandbox/transform/walk.ts';
import { STORY, type StorySettings } from './events.ts';

const MAX_LABEL = 40;

/** Built-ins that call the function which they are given, and care nothing for its identity. */
const CALLS_BACK = /^(then|catch|finally|map|flatMap|forEach|filter|setTimeout|queueMicrotask)$/;

const inOptionalChain = (node: AnyNode): boolean =>
  node.type === 'MemberExpression'
    ? node.optional || inOptionalChain(node.object)
    : node.type === 'CallExpression' && (node.optional || inOptionalChain(node.callee));

export function calleeName({ callee }: CallExpression | NewExpression): string | undefined {
  if (callee.type === 'Identifier') return callee.name;
  return callee.type === 'MemberExpression' ? staticKey(callee.property, callee.computed) : undefined;
}

class StoryPass {
  readonly #context: PassContext;
  readonly #by: 'test' | 'answer';

  constructor(context: PassContext, by: 'test' | 'answer') {
    this.#context = context;
    this.#by = by;
  }

  markCall(node: CallExpression | NewExpression): void {
    const { callee } = node;
    const name = calleeName(node);
    if (callee.type === 'Identifier' && name !== 'eval') this.#watch(callee);
    else if (callee.type === 'MemberExpression' && callee.property.type === 'PrivateIdentifier') {
      // A fake kept in a private field cannot be read from outside its class.
      if (callee.object.type === 'ThisExpression') this.#watchOwnField(callee);
    } else if (callee.type === 'MemberExpression' && name !== undefined) {
      if (callee.object.type === 'Super' || inOptionalChain(callee.object)) return;
      this.#wrap(callee.object, 'receiver', `${this.#place(callee)},${JSON.stringify(name)}`);
    }
    const [first] = node.arguments;
    if (this.#by === 'test' && name === 'expect' && first && first.type !== 'SpreadElement')
      this.#wrap(first, 'checking', JSON.stringify(this.#plainName(first)));
    if (this.#by === 'test' || !CALLS_BACK.test(name ?? '')) return;
    for (const given of node.arguments)
      if (given.type === 'Identifier' || given.type === 'MemberExpression') this.#watch(given);
  }

  markErrorPath(node: AnyNode, parent: AnyNode | undefined): void {
    const { edits } = this.#context;
    if (node.type === 'ThrowStatement') this.#wrap(node.argument, 'threw', this.#lineOf(node));
    if (node.type === 'TryStatement' && node.handler) {
      const line = this.#lineOf(node.handler);
      edits.wrapBlock(node.block, 'try{', `}catch($flError){throw ${STORY}.caught(${line},$flError)}`);
    }
    if (node.type !== 'CallExpression') return;
    const name = calleeName(node);
    const handler = node.arguments[['catch', 'then'].indexOf(name ?? '')];
    if (handler && handler.type !== 'SpreadElement') this.#wrap(handler, 'handler', this.#lineOf(handler));
    const [reason] = node.arguments;
    if (name === 'reject' && reason && reason.type !== 'SpreadElement')
      this.#wrap(reason, 'threw', this.#lineOf(node));
    const isUsedAtOnce = parent?.type === 'AwaitExpression' || parent?.type === 'ChainExpression';
    if (!isUsedAtOnce && node.callee.type !== 'Super' && !inOptionalChain(node))
      this.#wrap(node, 'result', node.end);
  }

  #watch(fn: AnyNode): void {
    this.#wrap(fn, 'callee', this.#place(fn));
  }

  #watchOwnField(member: AnyNode): void {
    this.#context.edits.wrap(member, `(${STORY}.ownField(${this.#place(member)},this,(`, ')))');
  }

  /** In parentheses, so that it can follow `new`. */
  #wrap(node: AnyNode, method: string, details: string | number): void {
    this.#context.edits.wrap(node, `(${STORY}.${method}(${details},(`, ')))');
  }

  /** Who calls, what the callee is called in the source, and on which line. */
  #place(callee: AnyNode): string {
    const text = this.#context.source.slice(callee.start, callee.end).replace(/\s+/g, '');
    const isPlain = text.length <= MAX_LABEL && !text.includes('(');
    const label = isPlain ? text : `…${/\.[^.]*$/.exec(text)?.[0] ?? ''}`;
    return JSON.stringify([this.#by, label, this.#context.lines.at(callee.end).line]);
  }

  /** Such as `error.cause`. A longer expression would say little, and show too much of a hidden test. */
  #plainName(node: AnyNode): string {
    const text = this.#context.source.slice(node.start, node.end).replace(/\s+/g, ' ');
    return /^(Identifier|MemberExpression|ChainExpression)$/.test(node.type) && text.length <= MAX_LABEL
      ? text
      : '';
  }

  #lineOf(node: AnyNode): number {
    return this.#context.lines.at(node.start).line;
  }
}

export const storyPass =
  ({ tested, learners }: StorySettings): SourcePass =>
  (context) => {
    const pass = new StoryPass(context, context.file === tested ? 'answer' : 'test');
    walk(context.ast, (node, ancestors) => {
      if (context.file === learners) pass.markErrorPath(node, ancestors.at(-1));
      if (node.type === 'CallExpression' || node.type === 'NewExpression') pass.markCall(node);
    });
  };
