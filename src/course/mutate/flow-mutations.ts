/** Mutations that change where an error goes, and what runs on its way. */
import {
  caughtNames,
  isMethodCall,
  namesIn,
  replace,
  withinFunction,
  type Mutation,
  type Place,
} from './syntax.ts';

/** `return await` does nothing that `return` does not, unless a `try` or `using` is waiting on it. */
function isIdleAwait({ node, around }: Place): boolean {
  const [parent] = around;
  if (parent?.type === 'ArrowFunctionExpression') return true;
  if (parent?.type !== 'ReturnStatement') return false;
  return !withinFunction(around).some((outer) => {
    if (outer.type === 'BlockStatement') {
      return outer.body.some((each) => each.type === 'VariableDeclaration' && each.kind.includes('using'));
    }
    return outer.type === 'TryStatement' && node.end <= (outer.finalizer?.start ?? outer.block.end);
  });
}

function dropMethod(method: string, { node, text }: Place): ReturnType<Mutation['plant']> {
  if (!isMethodCall(node, method)) return undefined;
  const shown = { start: node.callee.property.start, end: node.end };
  // Cut from the dot, which keeps any parentheses around the promise.
  const promise = text({ start: node.start, end: shown.start }).replace(/\??\.\s*$/, '');
  return { ...replace(node, promise), shown };
}

export const flowMutations: Mutation[] = [
  {
    name: 'drop-await',
    effect: 'this is not awaited',
    plant(place) {
      const { node, text } = place;
      if (node.type !== 'AwaitExpression' || isIdleAwait(place)) return undefined;
      return replace(node, text(node).slice('await'.length).trimStart());
    },
  },
  {
    name: 'drop-rethrow',
    effect: 'this error is swallowed',
    plant: ({ node, around }) =>
      node.type === 'ThrowStatement' && caughtNames(around) ? replace(node, ';') : undefined,
  },
  {
    name: 'drop-throw',
    effect: 'this is not thrown',
    plant: ({ node, around }) =>
      node.type === 'ThrowStatement' && !caughtNames(around) ? replace(node, ';') : undefined,
  },
  {
    name: 'drop-catch',
    effect: 'this catches nothing',
    plant: (place) =>
      place.node.type === 'CatchClause'
        ? replace(place.node, 'catch (error) { throw error; }')
        : dropMethod('catch', place),
  },
  {
    name: 'widen-catch',
    effect: 'this condition lets every error match',
    plant({ node, around }) {
      const caught = caughtNames(around) ?? [];
      const decision = around.find(({ type }) => !/^(Logical|Unary|Chain)Expression$/.test(type));
      const decides = decision?.type === 'IfStatement' || decision?.type === 'ConditionalExpression';
      if (!decides || node.end > decision.test.end) return undefined;
      const operator = node.type === 'BinaryExpression' ? node.operator : '';
      if (node.type !== 'CallExpression' && !/^(instanceof|[!=]==?)$/.test(operator)) return undefined;
      if (!namesIn(node).some((name) => caught.includes(name))) return undefined;
      return replace(node, operator.startsWith('!') ? 'false' : 'true');
    },
  },
  {
    name: 'drop-finally',
    effect: 'this cleanup never runs',
    plant(place) {
      const finalizer = place.node.type === 'TryStatement' && place.node.finalizer;
      if (!finalizer) return dropMethod('finally', place);
      return finalizer.body.length > 0 ? { ...replace(finalizer, '{}'), shown: finalizer } : undefined;
    },
  },
  {
    name: 'move-finally',
    effect: 'this cleanup comes after the try, not in a finally',
    plant({ node, text }) {
      if (node.type !== 'TryStatement' || node.handler || !node.finalizer?.body.length) return undefined;
      return { ...replace(node, `{ ${text(node.block)} ${text(node.finalizer)} }`), shown: node.finalizer };
    },
  },
  {
    name: 'drop-using',
    effect: 'this is never disposed of',
    plant: ({ node, text }) =>
      node.type === 'VariableDeclaration' && node.kind.includes('using')
        ? replace(node, text(node).replace(/^(await\s+)?using/, 'const'))
        : undefined,
  },
  {
    name: 'drop-clear-timer',
    effect: 'this timer is left running',
    plant: ({ node, text }) =>
      node.type === 'CallExpression' && /^clear(Timeout|Interval)$/.test(text(node.callee))
        ? replace(node, 'undefined')
        : undefined,
  },
];
