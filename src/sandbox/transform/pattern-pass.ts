/** Records each destructuring pattern with the way to its value, so that a failure in one can be replayed and worded. */
import type { AnyNode, Pattern } from 'acorn';
import { FILE_RUNTIME, type PatternPoint } from '../failure-points.ts';
import { closeForAwait } from './for-await-pass.ts';
import type { Insertions } from './insertions.ts';
import type { PointTable } from './point-table.ts';
import { notIterableMessage, printExpression, staticKey } from './print-expression.ts';
import { isFunction } from './walk.ts';

/** What patterns need of the point pass. */
interface Marking {
  table: PointTable;
  edits: Insertions;
  /** Returns the slot that keeps the operand. */
  markIteration(operand: AnyNode, notIterable: string): number;
}

type Origin = Pick<PatternPoint, 'source' | 'slot' | 'isItem' | 'argument' | 'hasDefault'>;

const isDestructuring = (node: AnyNode | null | undefined): node is Pattern =>
  node?.type === 'ObjectPattern' || node?.type === 'ArrayPattern';

export function markPatterns(pass: Marking, node: AnyNode, ancestors: AnyNode[]): void {
  const record = (pattern: Pattern, origin: Origin, arrayAt?: number): void => {
    const functionId = (isFunction(node) ? node : ancestors.findLast(isFunction))?.start ?? -1;
    for (const found of describe(pattern, origin, [])) {
      const at = found.shape === 'array' && found.path.length === 0 ? (arrayAt ?? found.at) : found.at;
      pass.table.patterns.push({ ...found, functionId, at });
    }
  };
  const recordWithValue = (pattern: Pattern, value: AnyNode, source: string | undefined): void => {
    const slot = pass.table.slotCount++;
    // Unpacking is compiled ahead of its value, so no marker can go between them: the slot notes itself as the latest.
    pass.edits.wrap(value, ` ${FILE_RUNTIME}.unpacking(${slot},(`, '))');
    record(pattern, { slot, source }, value.start);
  };

  if (node.type === 'VariableDeclarator' && isDestructuring(node.id) && node.init) {
    const isArray = node.id.type === 'ArrayPattern';
    // V8 names the value, not the expression, if that is a property or a method call.
    const source = node.init.type === 'CallExpression' ? node.init.callee : node.init;
    const arraySource = source.type === 'MemberExpression' ? undefined : notIterableMessage(node.init);
    recordWithValue(node.id, node.init, isArray ? arraySource : printExpression(node.init));
  } else if (node.type === 'AssignmentExpression' && isDestructuring(node.left)) {
    recordWithValue(
      node.left,
      node.right,
      node.left.type === 'ArrayPattern' ? undefined : printExpression(node.right),
    );
  } else if (node.type === 'ForOfStatement') {
    const notIterable = notIterableMessage(node.right, node.await);
    if (node.await) closeForAwait(pass.edits, node, ancestors, notIterable);
    const slot = pass.markIteration(node.right, notIterable);
    const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
    if (isDestructuring(target)) {
      record(target, {
        slot,
        isItem: true,
        source: target.type === 'ArrayPattern' ? '.for is not iterable' : '.for',
      });
    }
  } else if (node.type === 'CatchClause' && isDestructuring(node.param)) {
    record(node.param, { source: node.param.type === 'ArrayPattern' ? '.catch is not iterable' : '.catch' });
  } else if (isFunction(node)) {
    node.params.forEach((param, argument) => record(param, { argument }));
  }
}

function describe(
  pattern: AnyNode | null,
  origin: Origin,
  path: PatternPoint['path'],
): (PatternPoint & { at: number })[] {
  if (pattern?.type === 'AssignmentPattern') {
    // A default stands in for the value, so it also covers the patterns inside.
    const source =
      path.length === 0 && pattern.left.type === 'ObjectPattern'
        ? '(intermediate value)'.repeat(3)
        : origin.source;
    return describe(pattern.left, { ...origin, source, hasDefault: true }, path);
  }
  if (pattern?.type === 'ArrayPattern') {
    const inner = pattern.elements.flatMap((element, index) => describe(element, origin, [...path, index]));
    return [{ ...origin, shape: 'array', readsProperty: false, path, at: pattern.start }, ...inner];
  }
  if (pattern?.type !== 'ObjectPattern') return [];
  const first = pattern.properties[0]?.type === 'Property' ? pattern.properties[0] : undefined;
  const key = first && staticKey(first.key, first.computed);
  const readsProperty = key !== undefined && (path.length > 0 || first?.value.type === 'AssignmentPattern');
  const inner = pattern.properties.flatMap((property) =>
    property.type === 'Property'
      ? describe(property.value, origin, [...path, staticKey(property.key, property.computed) ?? ''])
      : [],
  );
  return [
    {
      ...origin,
      shape: 'object',
      key,
      readsProperty,
      path,
      at: key === undefined ? pattern.start : (first?.value.start ?? pattern.start),
    },
    ...inner,
  ];
}
