/**
 * QuickJS's `await using` waits more ticks than V8's, which changes the order of a program's output. In a block, the
 * declarations become constants and the block disposes of them itself.
 */
import type { AnyNode, BlockStatement, VariableDeclaration } from 'acorn';
import { FILE_RUNTIME } from '../failure-points.ts';
import type { Insertions } from './insertions.ts';

const isUsing = (node: AnyNode): node is VariableDeclaration =>
  node.type === 'VariableDeclaration' && node.kind.endsWith('using');

export function disposeInBlock(edits: Insertions, block: BlockStatement): void {
  const declarations = block.body.filter(isUsing);
  if (!declarations.some(({ kind }) => kind === 'await using')) return;
  const scope = `${FILE_RUNTIME}Scope${block.start}`;
  const fail = `catch(${FILE_RUNTIME}Error){${scope}.fail(${FILE_RUNTIME}Error)}`;
  edits.wrapBlock(
    block,
    `const ${scope}=${FILE_RUNTIME}.disposalScope();try{`,
    `}${fail}finally{while(${scope}.advance())try{await ${scope}.pending}${fail}${scope}.finish()}`,
  );
  for (const { start, kind, declarations: bindings } of declarations) {
    edits.wrap({ start, end: bindings[0]?.start ?? start }, '/*', '*/const ');
    for (const { init } of bindings)
      if (init) edits.wrap(init, ` ${scope}.use(${kind === 'await using'},(`, '))');
  }
}
