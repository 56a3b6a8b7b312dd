import type { AnyNode, CallExpression, Node } from 'acorn';
import { full } from 'acorn-walk';

/** Replaces `start` to `end` of the source with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Added at the end of the file. */
  appended?: string;
}

/** A node, the nodes around it from the innermost outwards, and the source text of any node. */
export interface Place {
  node: AnyNode;
  around: AnyNode[];
  text(node: Pick<Node, 'start' | 'end'>): string;
}

export interface Mutation {
  name: string;
  /** Completes "The tests still pass when …". */
  effect: string;
  /** `shown` is the code that names this mutant to the author; the node itself by default. */
  plant(place: Place): (Edit & { shown?: Pick<Node, 'start' | 'end'> }) | undefined;
}

export const replace = ({ start, end }: Pick<Node, 'start' | 'end'>, text: string): Edit => ({
  start,
  end,
  text,
});

export const isFunction = (node: AnyNode): boolean => node.type.includes('Function');

/** The nodes around a place, up to but not including its function. */
export function withinFunction(around: AnyNode[]): AnyNode[] {
  const boundary = around.findIndex(isFunction);
  return boundary < 0 ? around : around.slice(0, boundary);
}

export function isMethodCall(
  node: AnyNode | undefined,
  method: string,
): node is CallExpression & { callee: { type: 'MemberExpression' } } {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return node.callee.property.type === 'Identifier' && node.callee.property.name === method;
}

/** The names bound by the nearest `catch` clause or rejection handler around a place, if there is one. */
export function caughtNames(around: AnyNode[]): string[] | undefined {
  for (const [index, node] of around.entries()) {
    if (node.type === 'CatchClause') return node.param ? namesIn(node.param) : [];
    const call = around[index + 1];
    const handles =
      (isMethodCall(call, 'catch') && call.arguments[0] === node) ||
      (isMethodCall(call, 'then') && call.arguments[1] === node);
    if (handles && 'params' in node) return node.params.flatMap(namesIn);
  }
  return undefined;
}

export function namesIn(root: AnyNode): string[] {
  const names: string[] = [];
  full(root, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
  });
  return names;
}
