/** Mutations of how the solution treats what it is given. */
import type { AnyNode, CallExpression, Function as FunctionNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { isFunction, namesIn, replace, type Mutation, type Place } from './syntax.ts';

const LIST_METHOD = /^(map|flatMap|filter|reduce|forEach|find|some|every|entries|toSorted|slice)$/;
/** Methods of the language's own values, which no fake stands in for. */
const BUILT_IN_METHOD =
  /^(then|catch|finally|push|includes|at|join|split|trim|startsWith|endsWith|toFixed|toString)$/;
const NOT_DATA = /error|thrown|reason|cause|event|request|response|signal|result|value/i;

const parametersOf = (around: AnyNode[]): string[] =>
  around.flatMap((node) => ('params' in node ? node.params.flatMap(patternNames) : []));

function patternNames(pattern: AnyNode | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'AssignmentPattern') return patternNames(pattern.left);
  if (pattern?.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) =>
    property.type === 'Property' ? patternNames(property.value) : [],
  );
}

/** A call of a function that was passed in, or of a method of something that was. */
function isDependencyCall(node: AnyNode | undefined, { around, text }: Place): node is CallExpression {
  if (node?.type !== 'CallExpression' || node.optional) return false;
  const { callee } = node;
  // The parameters of callbacks, such as `resolve`, do not come from the test.
  const outer = around.filter(
    (each, index) => !isFunction(each) || !/^(Call|New)Expression$/.test(around[index + 1]?.type ?? ''),
  );
  const given = parametersOf(outer);
  if (callee.type === 'Identifier') return given.includes(callee.name);
  if (callee.type !== 'MemberExpression' || callee.computed || callee.optional) return false;
  const method = text(callee.property);
  if (LIST_METHOD.test(method) || BUILT_IN_METHOD.test(method)) return false;
  return given.includes(text(callee.object)) || /^this\.#?\w+$/.test(text(callee.object));
}

/** The first parameter that is used as a list or a record, and has no method of its own called. */
function dataParameterOf(fn: FunctionNode): string | undefined {
  const [data, others] = [new Set<string>(), new Set<string>()];
  fullAncestor(fn.body, (node, _state, ancestors) => {
    const [parent, outer] = [ancestors.at(-2), ancestors.at(-3)] as (AnyNode | undefined)[];
    if (node.type !== 'Identifier') return;
    if (
      parent?.type === 'MemberExpression' &&
      parent.object === node &&
      parent.property.type === 'Identifier'
    ) {
      const isCalled = outer?.type === 'CallExpression' && outer.callee === parent;
      const { name } = parent.property;
      if (isCalled ? LIST_METHOD.test(name) && name !== 'slice' : name !== 'length') data.add(node.name);
      else if (isCalled) others.add(node.name);
    }
    const isListed = parent?.type === 'CallExpression' && namesIn(parent.callee).join() === 'Object';
    if (isListed || parent?.type === 'SpreadElement' || (parent?.type === 'ForOfStatement' && !parent.await))
      data.add(node.name);
  });
  const names = fn.params.flatMap((each) => (each.type === 'Identifier' ? each.name : []));
  return names.find((name) => data.has(name) && !others.has(name) && !NOT_DATA.test(name));
}

export const callMutations: Mutation[] = [
  {
    name: 'detach-method',
    effect: 'this method is called without its object',
    plant(place) {
      const { node, text } = place;
      if (!isDependencyCall(node, place) || node.callee.type !== 'MemberExpression') return undefined;
      return replace(node.callee, `[${text(node.callee)}].pop()`);
    },
  },
  {
    name: 'defer-call',
    effect: 'this call is put off until later',
    plant(place) {
      const { node, text } = place;
      if (node.type !== 'ExpressionStatement' || !isDependencyCall(node.expression, place)) return undefined;
      return /\b(await|yield)\b/.test(text(node))
        ? undefined
        : replace(node, `setTimeout(() => ${text(node.expression)});`);
    },
  },
  {
    name: 'drop-argument',
    effect: 'the last argument of this call is left out',
    plant(place) {
      const last = isDependencyCall(place.node, place) ? place.node.arguments.at(-1) : undefined;
      return last && replace(last, 'undefined');
    },
  },
  {
    name: 'change-argument',
    effect: 'this function changes a list or an object that it was given',
    plant({ node, around: [parent], text }) {
      if (node.type !== 'FunctionDeclaration' || parent?.type !== 'ExportNamedDeclaration') return undefined;
      const name = dataParameterOf(node);
      if (!name) return undefined;
      const change = `if (Array.isArray(${name})) ${name}.pop(); else if (Object(${name}) === ${name}) ${name}.changed = true;`;
      const shown = { start: node.start, end: node.body.start };
      return { ...replace(node.body, `{ try ${text(node.body)} finally { ${change} } }`), shown };
    },
  },
];
