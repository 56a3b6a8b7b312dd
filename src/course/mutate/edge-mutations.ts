/** Mutations that show only with a falsy value, at a boundary, or in a second call. */
import type { AnyNode, Identifier } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { isFunction, replace, type Mutation } from './syntax.ts';

const NOTHING = /^(null|undefined)$/;
const FRESH_STATE = /^(\[\]|\{\}|new (Map|Set|WeakSet|WeakMap|AbortController)\(\)|\d+|true|false)$/;
const CALLS_BACK_AT_ONCE =
  /^(map|flatMap|filter|reduce|forEach|find|some|every|sort|toSorted|replace|replaceAll)$/;

/** Whether a variable is read once its function has paused or ended, by when another call may have run. */
function isReadLater(name: Identifier, declaredUntil: number, fn: AnyNode): boolean {
  const pauses: number[] = [];
  const reads: { start: number; isInCallback: boolean }[] = [];
  fullAncestor(fn, (node, _state, ancestors) => {
    const inner = (ancestors as AnyNode[]).slice(1);
    if (/^(Await|Yield)Expression$/.test(node.type) && node.start >= declaredUntil && !inner.some(isFunction))
      pauses.push(node.end);
    if (node.type !== 'Identifier' || node.name !== name.name || node.start < declaredUntil) return;
    const isInCallback = inner.some((each, index) => {
      const call = inner[index - 1];
      const method =
        call?.type === 'CallExpression' && call.callee.type === 'MemberExpression'
          ? call.callee.property
          : undefined;
      return isFunction(each) && !(method?.type === 'Identifier' && CALLS_BACK_AT_ONCE.test(method.name));
    });
    reads.push({ start: node.start, isInCallback });
  });
  return reads.some(({ start, isInCallback }) => isInCallback || pauses.some((end) => end <= start));
}

function declaredBy(statement: AnyNode | null | undefined): string[] {
  if (statement?.type === 'ExportNamedDeclaration') return declaredBy(statement.declaration);
  if (statement?.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name);
  if (statement?.type === 'VariableDeclaration') return statement.declarations.flatMap(declaredBy);
  return statement && 'id' in statement && statement.id?.type === 'Identifier' ? [statement.id.name] : [];
}

export const edgeMutations: Mutation[] = [
  {
    name: 'nullish-to-or',
    effect: 'this takes 0, false and the empty string to be missing',
    plant({ node, text }) {
      if (node.type !== 'LogicalExpression' || node.operator !== '??') return undefined;
      // Then a falsy value would only be replaced by another.
      if (/^(0|''|false|\[\]|\{\})$/.test(text(node.right))) return undefined;
      return replace(node, `((${text(node.left)}) || (${text(node.right)}))`);
    },
  },
  {
    name: 'null-check-to-truthiness',
    effect: 'this check takes 0, false and the empty string to be missing',
    plant({ node, text }) {
      if (
        node.type !== 'BinaryExpression' ||
        !/^[!=]==?$/.test(node.operator) ||
        !NOTHING.test(text(node.right))
      )
        return undefined;
      return replace(node, `Boolean(${node.operator.startsWith('=') ? '!' : ''}(${text(node.left)}))`);
    },
  },
  {
    name: 'shift-number',
    effect: 'this number is one more',
    plant({ node, around, text }) {
      if (node.type !== 'Literal' || !Number.isSafeInteger(node.value)) return undefined;
      const [parent] = around;
      if (parent?.type === 'Property' && parent.key === node) return undefined;
      return { ...replace(node, `(${text(node)} + 1)`), shown: parent };
    },
  },
  {
    name: 'share-local',
    effect: 'this variable is shared by all calls',
    plant({ node, around, text }) {
      const fn = around.find(isFunction);
      if (node.type !== 'VariableDeclaration' || !fn || around[0]?.type !== 'BlockStatement')
        return undefined;
      const [{ id, init } = {}, other] = node.declarations;
      if (other || id?.type !== 'Identifier' || !/^(let|const)$/.test(node.kind)) return undefined;
      const program = around.at(-1) as Extract<AnyNode, { type: 'Program' }>;
      if (program.body.flatMap(declaredBy).includes(id.name)) return undefined;
      const isConstant = node.kind === 'const' && init?.type === 'Literal';
      if (init && FRESH_STATE.test(text(init)) && !isConstant)
        return { ...replace(node, ''), appended: `var ${id.name} = ${text(init)};` };
      if (isConstant || !isReadLater(id, node.end, fn)) return undefined;
      return { ...replace(node, init ? `${id.name} = ${text(init)};` : ''), appended: `var ${id.name};` };
    },
  },
];
