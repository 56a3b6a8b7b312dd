/** What the source says about a statement before it runs. */
import type { AnyNode, CallExpression, VariableDeclaration } from 'acorn';
import { isFunction } from '../../sandbox/transform/walk.ts';
import type { Sentence } from '../types.ts';
import { namesIn } from './declarations.ts';
import type { TracePoint } from './trace-point.ts';

const LONGEST_EXCERPT = 60;

export const isLoop = (
  node: AnyNode,
): node is Extract<AnyNode, { type: `${'For' | 'While' | 'DoWhile'}${string}` }> =>
  /^(For|While|DoWhile)/.test(node.type);

function withoutWrapping(node: AnyNode): AnyNode {
  if (node.type === 'LabeledStatement') return withoutWrapping(node.body);
  const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  return isExport && node.declaration ? node.declaration : node;
}

/** Whether a node is a statement that does something when it is reached. */
export function isStep(node: AnyNode, parent: AnyNode): boolean {
  const isWrapped = parent.type === 'LabeledStatement' || parent.type.startsWith('Export');
  const isLoopHead = isLoop(parent) && parent.body !== node;
  if (!/(Statement|Declaration)$/.test(node.type) || isWrapped || isLoopHead || 'directive' in node)
    return false;
  return !/^(Block|Empty|Function|Import|Export)/.test(withoutWrapping(node).type);
}

/** Where the part of a statement ends that is not made of other statements. */
export function headEnd(statement: AnyNode): number {
  const node = withoutWrapping(statement);
  if (node.type === 'IfStatement') return node.test.end;
  if (node.type === 'SwitchStatement') return node.discriminant.end;
  return isLoop(node) || /^(Try|Class|With)/.test(node.type) ? node.start : node.end;
}

const declaredNames = ({ declarations }: VariableDeclaration): string =>
  declarations.flatMap(({ id }) => namesIn(id)).join(', ');

/** In `load().then(show)`, that is `load`. */
function firstCallee({ callee }: CallExpression): AnyNode {
  return callee.type === 'MemberExpression' && callee.object.type === 'CallExpression'
    ? firstCallee(callee.object)
    : callee;
}

export function describeStatement(statement: AnyNode, source: string): Sentence {
  const excerpt = ({ start, end }: AnyNode): string => {
    const text = source
      .slice(start, end)
      .replace(/\s*\n\s*(?=\.)/g, '')
      .replace(/\s+/g, ' ');
    return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  };
  const node = withoutWrapping(statement);
  if (isLoop(node)) return { key: 'step.loop' };
  switch (node.type) {
    case 'VariableDeclaration':
      if (node.declarations.every(({ init }) => init && isFunction(init)))
        return { key: 'step.function', values: { name: declaredNames(node) } };
      return {
        key: 'step.declare',
        values: { names: declaredNames(node) },
      };
    case 'ClassDeclaration':
      return { key: 'step.class', values: { name: node.id?.name ?? 'default' } };
    case 'IfStatement':
      return { key: 'step.if', values: { test: excerpt(node.test) } };
    case 'SwitchStatement':
      return { key: 'step.switch', values: { test: excerpt(node.discriminant) } };
    case 'TryStatement':
      return { key: 'step.try' };
    case 'ReturnStatement':
      return { key: 'step.toReturn' };
    case 'ThrowStatement':
      return { key: 'step.toThrow' };
    case 'BreakStatement':
      return { key: 'step.break' };
    case 'ContinueStatement':
      return { key: 'step.continue' };
    case 'ExpressionStatement': {
      const action = node.expression.type === 'AwaitExpression' ? node.expression.argument : node.expression;
      if (action.type === 'AssignmentExpression')
        return { key: 'step.assign', values: { name: excerpt(action.left) } };
      if (action.type === 'UpdateExpression')
        return { key: 'step.assign', values: { name: excerpt(action.argument) } };
      const callee = action.type === 'CallExpression' ? excerpt(firstCallee(action)) : '';
      if (/^[\w$.#?]+$/.test(callee)) return { key: 'step.invoke', values: { name: callee } };
    }
  }
  return { key: 'step.statement' };
}

export function jumpOf(node: AnyNode, ancestors: AnyNode[]): TracePoint['jump'] {
  if (node.type === 'ReturnStatement') return node.argument ? undefined : { kind: 'return', target: -1 };
  if (node.type !== 'BreakStatement' && node.type !== 'ContinueStatement') return undefined;
  const kind = node.type === 'BreakStatement' ? 'break' : 'continue';
  const target = ancestors.findLast((outer) =>
    node.label
      ? outer.type === 'LabeledStatement' && outer.label.name === node.label.name
      : isLoop(outer) || (kind === 'break' && outer.type === 'SwitchStatement'),
  );
  return { kind, target: target?.start ?? -1 };
}
