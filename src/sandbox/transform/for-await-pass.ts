/**
 * QuickJS leaves a `for await` loop without waiting for its iterator to close, so a generator's `finally` would run
 * after the caller's `catch`. The loop is given an iterator with no `return`, and closes the real one itself.
 */
import type { AnyNode, ForOfStatement } from 'acorn';
import { FILE_RUNTIME } from '../failure-points.ts';
import type { Insertions } from './insertions.ts';

export function closeForAwait(
  edits: Insertions,
  node: ForOfStatement,
  ancestors: AnyNode[],
  notIterable: string,
): void {
  const loop = `${FILE_RUNTIME}Loop${node.start}`;
  const error = `${FILE_RUNTIME}Error`;
  // `continue label` needs the label to stay directly on the loop.
  const labelled = ancestors[ancestors.findLastIndex(({ type }) => type !== 'LabeledStatement') + 1] ?? node;
  const close = `try{${loop}.check(await ${loop}.close())}catch(${error}){if(!${loop}.threw)throw ${error}}`;
  edits.wrap(
    labelled,
    `{const ${loop}=${FILE_RUNTIME}.asyncLoop();try{`,
    `}catch(${error}){${loop}.threw=true;throw ${error}}finally{if(${loop}.mustClose())${close}}}`,
  );
  edits.wrap(node.right, ` ${loop}.open(${JSON.stringify(notIterable)},(`, '))');
  edits.wrap(node.body, `{${loop}.isInBody=true;`, '}');
}
