import type { AnyNode, Identifier, Program } from 'acorn';
import { walk } from '../transform/walk.ts';
import { resolveNames, type Declared } from './scopes.ts';

const isGlobalObject = (node: AnyNode | undefined): boolean =>
  node?.type === 'Identifier' && ['globalThis', 'window', 'self'].includes(node.name);

function keyOf(node: AnyNode | undefined): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'Literal') return [String(node.value)];
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((each) => (each.type === 'Property' ? keyOf(each.key) : []));
}

/** The globals that a file adds or looks for, as in `globalThis.a = 1`, `Object.assign(window, { a })` or `vi.stubGlobal('a', 1)`. */
export function addedGlobals(ast: Program): string[] {
  const names: string[] = [];
  walk(ast, (node) => {
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      if (isGlobalObject(node.left.object)) names.push(...keyOf(node.left.property));
    } else if (node.type === 'BinaryExpression' && node.operator === 'in') {
      if (isGlobalObject(node.right)) names.push(...keyOf(node.left));
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const [first, second] = node.arguments;
      if (isGlobalObject(first)) names.push(...keyOf(second));
      else if (keyOf(node.callee.property)[0] === 'stubGlobal') names.push(...keyOf(first));
    }
  });
  return names;
}

/** Whether a pattern names `id` only to step over it: `[skipped, wanted]`, or `{ dropped, ...rest }`. */
function isSteppedOver(id: Identifier, declaration: AnyNode): boolean {
  let found = false;
  walk(declaration, (node) => {
    if (node.type === 'ArrayPattern') found ||= node.elements.slice(0, -1).includes(id);
    if (node.type === 'ObjectPattern' && node.properties.at(-1)?.type === 'RestElement')
      found ||= node.properties.some((each) => each.type === 'Property' && each.value === id);
  });
  return found;
}

/** Right code often has names that nothing reads: parameters, exports, `using`, a loop's variable, a script's globals. */
function mayGoUnused({ id, path, scope }: Declared): boolean {
  const [parent, node] = path.slice(-2) as [AnyNode, AnyNode];
  if (id.name.startsWith('_') || scope === node || parent.type.startsWith('Export')) return true;
  if (scope.type === 'Program' && scope.sourceType === 'script') return true;
  if (node.type !== 'VariableDeclaration') return false;
  return node.kind.endsWith('using') || 'left' in parent || isSteppedOver(id, node);
}

/** `typeof name`, unless it is compared with a type that no missing global has: `typeof amuont === 'number'` is a slip. */
function isExistenceTest([outer, parent]: AnyNode[]): boolean {
  if (parent?.type !== 'UnaryExpression' || parent.operator !== 'typeof') return false;
  const type = outer?.type === 'BinaryExpression' && outer.right.type === 'Literal' ? outer.right.value : '';
  return !['number', 'string', 'boolean', 'bigint', 'symbol'].includes(String(type));
}

/** The names that are neither declared nor `known`, and the declarations that nothing uses. */
export function checkNames(
  ast: Program,
  known: Set<string>,
): { unknown: Identifier[]; unused: Identifier[] } {
  const { declared, free } = resolveNames(ast);
  // With either of these, the source does not show what a name means.
  let isDynamic = free.some(({ id }) => id.name === 'eval');
  walk(ast, ({ type }) => void (isDynamic ||= type === 'WithStatement'));
  if (isDynamic) return { unknown: [], unused: [] };

  // Code that asks `typeof process` is ready for the name to be missing.
  const tested = new Set(free.flatMap(({ id, ancestors }) => (isExistenceTest(ancestors) ? id.name : [])));
  return {
    unknown: free.map(({ id }) => id).filter(({ name }) => !known.has(name) && !tested.has(name)),
    unused: declared.filter((each) => !each.isUsed && !mayGoUnused(each)).map(({ id }) => id),
  };
}
