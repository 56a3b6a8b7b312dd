import type { AnyNode } from 'acorn';
import { isFunction, walk } from '../../sandbox/transform/walk.ts';
import type { ReviewedFile } from './types.ts';

/** `fetch` or `Promise.all`. An object that is not a plain name is left out, as in `.then`. */
export function pathOf(node: AnyNode): string {
  if ('name' in node) return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return '';
  return `${node.object.type === 'Identifier' ? node.object.name : ''}.${pathOf(node.property)}`;
}

/** The second argument of `then`, or the first of `catch`. */
export function rejectionHandlerOf(node: AnyNode | undefined): AnyNode | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const path = pathOf(node.callee);
  return path.endsWith('.catch') ? node.arguments[0] : path.endsWith('.then') ? node.arguments[1] : undefined;
}

export function contains(root: AnyNode, test: (node: AnyNode, ancestors: AnyNode[]) => boolean): boolean {
  let found = false;
  walk(root, (node, ancestors) => void (found ||= test(node, ancestors)));
  return found;
}

/** The value of a name, where that is certain. Any other node stands for itself. */
export const resolve = (node: AnyNode, { values }: ReviewedFile): AnyNode =>
  (node.type === 'Identifier' && values.get(node.name)) || node;

/** The patterns that a node binds or assigns to. */
function targetsOf(node: AnyNode): (AnyNode | null | undefined)[] {
  if (isFunction(node)) return [node.id, ...node.params];
  if ('id' in node) return [node.id];
  if ('local' in node) return [node.local];
  if (node.type === 'CatchClause') return [node.param];
  return /^(Assignment|For)/.test(node.type) && 'left' in node ? [node.left] : [];
}

/**
 * Each name that the file binds, with its value where that is certain. Scopes are not told apart: a name that is bound
 * twice has no value, which can lose a note but cannot make a false one.
 */
export function findValues(ast: AnyNode): Map<string, AnyNode | undefined> {
  const values = new Map<string, AnyNode | undefined>();
  walk(ast, (node) => {
    for (const target of targetsOf(node)) {
      if (!target) continue;
      const value =
        node.type === 'VariableDeclarator' ? node.init : isFunction(node) && node.id === target && node;
      walk(target, (part) => {
        if (part.type === 'Identifier')
          values.set(part.name, (part === target && !values.has(part.name) && value) || undefined);
      });
    }
  });
  return values;
}

export function findAwaited(ast: AnyNode): Set<string> {
  const names = new Set<string>();
  walk(ast, (node, ancestors) => {
    if (node.type === 'Identifier' && /^(Await|Return|ArrayExpression)/.test(ancestors.at(-1)?.type ?? ''))
      names.add(node.name);
  });
  return names;
}
