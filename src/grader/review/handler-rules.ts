import type { AnyNode } from 'acorn';
import { isFunction } from '../../sandbox/transform/walk.ts';
import { contains, pathOf, rejectionHandlerOf, resolve } from './syntax.ts';
import type { Rule } from './types.ts';

type Handler = AnyNode & { body: AnyNode };

/** A `catch` clause, or a function written in place as a promise's rejection handler. */
const isHandler = (node: AnyNode, parent?: AnyNode): node is Handler =>
  node.type === 'CatchClause' || (isFunction(node) && rejectionHandlerOf(parent) === node);

const caughtBy = (handler: Handler): AnyNode | undefined =>
  isFunction(handler) ? handler.params[0] : (handler as { param?: AnyNode }).param;

/** Whether `name` is the second parameter of the `new Promise` callback around it. */
function isExecutorsReject(name: string, ancestors: AnyNode[]): boolean {
  const at = ancestors.findLastIndex(
    (each) => isFunction(each) && each.params.some((p) => pathOf(p) === name),
  );
  const [parent, executor] = [ancestors[at - 1], ancestors[at]];
  if (parent?.type !== 'NewExpression' || !executor || !isFunction(executor)) return false;
  return pathOf(parent.callee) === 'Promise' && executor.params.map(pathOf)[1] === name;
}

/** What a node throws or rejects with: `null` for a rejection with no reason, `undefined` if it does neither. */
function raisedBy(node: AnyNode, ancestors: AnyNode[]): AnyNode | null | undefined {
  if (node.type === 'ThrowStatement') return node.argument;
  if (node.type !== 'CallExpression') return undefined;
  const path = pathOf(node.callee);
  const rejects = path === 'Promise.reject' || (path !== '' && isExecutorsReject(path, ancestors));
  return rejects ? (node.arguments[0] ?? null) : undefined;
}

export const emptyCatch: Rule = (node, ancestors, { source, awaited }) => {
  const parent = ancestors.at(-1);
  if (!isHandler(node, parent)) return undefined;
  // Read as text, so that a comment inside it, or at the end of its line, marks it as meant.
  const isBare = /^\{[\s;]*\}(?![); ]*\/[/*])/.test(source.slice(node.body.start));
  // `early.catch(() => {})` hides nothing if `early` is awaited as well: it only marks it as handled.
  const [promise = ''] = parent?.type === 'CallExpression' ? pathOf(parent.callee).split('.') : [];
  if (!isBare || awaited.has(promise)) return undefined;
  return 'This empty `catch` hides every error, even a typo. Handle the error you expect and rethrow the rest, or say in a comment why it is safe to ignore.';
};

/** Whether a use of the caught error only tests it, takes some text from it, or rethrows it on another path. */
function keepsNothing(parent: AnyNode): boolean {
  if (parent.type === 'MemberExpression') return /\.(message|name|code|status)$/.test(pathOf(parent));
  return /^(Binary|Unary|Throw|If|Template)/.test(parent.type);
}

export const lostCause: Rule = (node, ancestors, file) => {
  const raised = raisedBy(node, ancestors);
  const error = raised && resolve(raised, file);
  if (!error || !('callee' in error)) return undefined;
  // A plain call may be a helper that knows the cause, unless it is one of the built-in constructors.
  const made = pathOf(error.callee);
  if (!(error.type === 'NewExpression' ? /(Error|Exception)$/ : /^(Type|Range)?Error$/).test(made))
    return undefined;

  const at = ancestors.findLastIndex((each) => isFunction(each) || each.type === 'CatchClause');
  const handler = ancestors[at];
  if (!handler || !isHandler(handler, ancestors[at - 1]) || error.start < handler.start) return undefined;
  const caught = caughtBy(handler);
  if (caught && caught.type !== 'Identifier') return undefined;
  // A handler inside another may rightly pass on the outer error.
  const names = ancestors
    .flatMap((each, index) => (isHandler(each, ancestors[index - 1]) && caughtBy(each)) || [])
    .map(pathOf);
  const isPassedOn = contains(handler.body, (use, above) => {
    const name = pathOf(use);
    return (
      name === 'cause' || (name !== '' && names.includes(name) && !keepsNothing(above.at(-1) as AnyNode))
    );
  });
  if (isPassedOn) return undefined;
  return `This new error replaces the caught one, whose stack is lost. Pass it on with \`{ cause: ${caught?.name ?? 'error'} }\`.`;
};

function isNonError(node: AnyNode): boolean {
  return (
    /Literal$|^(Object|Array|Binary)Expression/.test(node.type) || /^undefined$|\.message$/.test(pathOf(node))
  );
}

export const nonError: Rule = (node, ancestors, file) => {
  const raised = raisedBy(node, ancestors);
  if (raised === undefined || (raised && !isNonError(resolve(raised, file)))) return undefined;
  return 'This value is not an Error, so it has no stack trace, and code that catches it cannot rely on `error.message`. Use `new Error(…)` instead.';
};

export const finallyExit: Rule = (node, ancestors) => {
  const keyword = /^(Return|Break|Continue)Statement/.exec(node.type)?.[1]?.toLowerCase();
  if (!keyword) return undefined;
  const label = 'label' in node && node.label?.name;
  const isTarget = (each: AnyNode): boolean => {
    if (keyword === 'return') return isFunction(each);
    if (label) return each.type === 'LabeledStatement' && each.label.name === label;
    return /^(For|While|DoWhile)/.test(each.type) || (keyword === 'break' && each.type === 'SwitchStatement');
  };
  const left = ancestors.slice(ancestors.findLastIndex(isTarget) + 1);
  if (!left.some((each, at) => each.type === 'TryStatement' && each.finalizer === left[at + 1]))
    return undefined;
  return `This \`${keyword}\` leaves a \`finally\`, which discards any error that was on its way out. Move it out of the \`finally\`.`;
};
