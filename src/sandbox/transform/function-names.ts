import type { AnyNode } from 'acorn';
import { printExpression, staticKey } from './print-expression.ts';

/** The name that a function or class has, or takes from what it is assigned to. */
function boundName(node: AnyNode, parent: AnyNode | undefined): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  if ('attributeName' in node) return node.attributeName as string;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? parent.id.name : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return printExpression(parent.left).replace(/^this\.|\.prototype(?=\.)/, '');
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return undefined;
  }
}

/**
 * A function's name in a V8 stack trace. V8 puts the receiver's type before a method; the source can only say
 * where the method was written, which is the same unless it is inherited or detached.
 */
export function frameName(fn: AnyNode, ancestors: AnyNode[]): string | undefined {
  const parent = ancestors.at(-1);
  const isMember =
    parent?.type === 'Property' ||
    parent?.type === 'MethodDefinition' ||
    parent?.type === 'PropertyDefinition';
  if (!isMember || parent.value !== fn) return boundName(fn, parent);

  const key = staticKey(parent.key, parent.computed) ?? `[${printExpression(parent.key)}]`;
  if ('kind' in parent && (parent.kind === 'get' || parent.kind === 'set')) return `${parent.kind} ${key}`;
  if (parent.type === 'Property') return `Object.${key}`;
  const owner = boundName(ancestors.at(-3) as AnyNode, ancestors.at(-4));
  if ('kind' in parent && parent.kind === 'constructor') return `new ${owner ?? '<anonymous>'}`;
  return owner && !key.startsWith('#') ? `${owner}.${key}` : key;
}
