import type { AnyNode } from 'acorn';
import { isFunction, type FunctionNode } from '../../sandbox/transform/walk.ts';
import { contains, pathOf, rejectionHandlerOf, resolve } from './syntax.ts';
import type { ReviewedFile, Rule } from './types.ts';

const isAsync = (node?: AnyNode): node is FunctionNode =>
  !!node && isFunction(node) && node.async && !node.generator;

/** The calls of a chain such as `load().then(show).finally(hide)`, last first, down to the promise it starts from. */
function linksOf(node: AnyNode): AnyNode[] {
  const callee = node.type === 'CallExpression' && node.callee;
  const isLink = callee && 'object' in callee && /\.(then|catch|finally)$/.test(pathOf(callee));
  return isLink ? [node, ...linksOf(callee.object)] : [node];
}

const hasHandler = (node: AnyNode): boolean => linksOf(node).some(rejectionHandlerOf);

const raises = (node: AnyNode): boolean =>
  node.type === 'ThrowStatement' || /^(fetch|Promise\.reject)$/.test(pathOf(node));

/** A literal, `Promise.allSettled(…)`, or a `new Promise` that takes no `reject`. */
function neverRejects(node: AnyNode): boolean {
  if (!('callee' in node)) return node.type === 'Literal';
  const [executor] = node.arguments;
  const path = pathOf(node.callee);
  return path === 'Promise'
    ? !!executor && isFunction(executor) && executor.params.length < 2
    : path === 'Promise.allSettled';
}

/** Such a function, often `main`, is written to be started and left: all that can fail in it has a `catch`. */
function handlesItsOwnErrors({ body }: FunctionNode): boolean {
  const escapes = (node: AnyNode, above: AnyNode[]): boolean => {
    if (above.some(isFunction)) return false;
    if (node.type === 'ReturnStatement') return node.argument?.type === 'CallExpression';
    const canFail =
      node.type === 'AwaitExpression'
        ? !neverRejects(node.argument) && !hasHandler(node.argument)
        : node.type === 'ThrowStatement';
    return (
      canFail && !above.some((each, at) => 'handler' in each && each.handler && each.block === above[at + 1])
    );
  };
  return (
    contains(body, (node) => node.type === 'CatchClause' || hasHandler(node)) && !contains(body, escapes)
  );
}

/** The function behind a name, or behind `this.name` in a method of a class. */
function functionCalled(call: AnyNode, ancestors: AnyNode[], file: ReviewedFile): AnyNode | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const { callee } = call;
  if (!('object' in callee) || callee.object.type !== 'ThisExpression') return resolve(callee, file);
  const members = ancestors[ancestors.findLastIndex(({ type }) => /^Function/.test(type)) - 2];
  if (members?.type !== 'ClassBody') return undefined;
  const method = members.body.find((each) => 'key' in each && `.${pathOf(each.key)}` === pathOf(callee));
  return method?.type === 'MethodDefinition' ? method.value : undefined;
}

function isFloating(expression: AnyNode, ancestors: AnyNode[], file: ReviewedFile): boolean {
  if (hasHandler(expression)) return false;
  const links = linksOf(expression);
  const start = links.pop() as AnyNode;
  const path = start.type === 'CallExpression' ? pathOf(start.callee) : '';
  const called = functionCalled(start, ancestors, file);
  const isSafe = isAsync(called)
    ? handlesItsOwnErrors(called)
    : neverRejects(start) || path === 'Promise.resolve';
  if (links.length > 0) return !isSafe || (!isAsync(called) && contains(expression, raises));
  if (isAsync(called)) return !isSafe;
  return (
    /^(fetch|Promise\.(all|allSettled|any|race|reject|try))$/.test(path) &&
    !file.values.has(path.split('.')[0] as string)
  );
}

export const floatingPromise: Rule = (node, ancestors, file) => {
  if (node.type === 'ExpressionStatement' && isFloating(node.expression, ancestors, file))
    return 'Nothing waits for this promise, so if it rejects, no `catch` sees the error. Use `await` or `return`, or add `.catch(…)`.';
  const callback =
    node.type === 'CallExpression' && pathOf(node.callee).endsWith('.forEach') && node.arguments[0];
  if (!callback || !isAsync(resolve(callback, file))) return undefined;
  return '`forEach` does not wait for an async callback, or see its errors. Use a `for…of` loop with `await`, or `Promise.all` with `map`.';
};
