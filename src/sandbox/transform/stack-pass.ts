/** Notes what the engine's stack traces leave out: where a value was thrown, and which function awaits which. */
import type { AnyNode } from 'acorn';
import { FILE_RUNTIME } from '../failure-points.ts';
import type { Insertions } from './insertions.ts';
import { printExpression } from './print-expression.ts';
import { isFunction } from './walk.ts';

const ACTIVATION = `${FILE_RUNTIME}Call`;

export function markThrowsAndAwaits(edits: Insertions, node: AnyNode, ancestors: AnyNode[]): void {
  const activation = (): string => {
    const fn = ancestors.findLast(isFunction);
    return !fn ? `${FILE_RUNTIME}.topLevel` : fn.async ? ACTIVATION : 'void 0';
  };

  if (isFunction(node) && node.async) {
    edits.wrapBody(node, `const ${ACTIVATION}=${FILE_RUNTIME}.enter(${node.start});`);
  } else if (node.type === 'ReturnStatement' && node.argument && activation() === ACTIVATION) {
    edits.wrap(node.argument, ` ${FILE_RUNTIME}.returning(${ACTIVATION},(`, '))');
  } else if (
    node.type === 'VariableDeclarator' &&
    node.init?.type === 'CallExpression' &&
    activation() !== 'void 0'
  ) {
    edits.wrap(node.init, ` ${FILE_RUNTIME}.started(${FILE_RUNTIME}.mark(),`, ')');
  } else if (node.type === 'ThrowStatement') {
    edits.wrap(node.argument, ` ${FILE_RUNTIME}.throwing(${node.start},(`, '))');
  } else if (node.type === 'CatchClause') {
    const caught = node.param?.type === 'Identifier' ? node.param.name : '';
    edits.wrapBlock(node.body, `${FILE_RUNTIME}.caught(${node.start},${activation()},${caught});`);
  } else if (node.type === 'AwaitExpression') {
    const callee = node.argument.type === 'CallExpression' ? printExpression(node.argument.callee) : '';
    const combinator = /^Promise\.(all|allSettled|any)$/.test(callee) ? callee : '';
    edits.wrap(node, ` ${FILE_RUNTIME}.resumed(${activation()},`, ')');
    edits.wrap(
      node.argument,
      ` ${FILE_RUNTIME}.awaiting(${activation()},${node.start},"${combinator}",${FILE_RUNTIME}.mark(),(`,
      '))',
    );
  }
}
