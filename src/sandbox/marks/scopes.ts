import type { AnyNode, Identifier, Pattern, Program } from 'acorn';
import { boundBy } from '../transform/bound-names.ts';
import { isFunction, walk } from '../transform/walk.ts';

export interface Declared {
  id: Identifier;
  /** From the root down to the node that declares it. */
  path: AnyNode[];
  scope: AnyNode;
  isUsed: boolean;
}

export interface Names {
  declared: Declared[];
  /** Uses of names that the file does not declare, each with its grandparent and its parent. */
  free: { id: Identifier; ancestors: AnyNode[] }[];
}

const holdsVars = (node: AnyNode): boolean => isFunction(node) || /^(Program|StaticBlock)$/.test(node.type);
const holdsLets = (node: AnyNode): boolean =>
  holdsVars(node) || /^(Block|Switch|For|ForIn|ForOf)Statement$/.test(node.type);

/** False for a property, a label, or the name by which another module knows something. */
function isVariable(id: Identifier, parent: AnyNode, grandparent: AnyNode | undefined): boolean {
  if (parent.type === 'ExportSpecifier')
    return parent.local === id && !(grandparent?.type === 'ExportNamedDeclaration' && grandparent.source);
  if (/^(ImportSpecifier|ImportAttribute|ExportAllDeclaration|MetaProperty)$/.test(parent.type)) return false;
  if ('label' in parent) return false;
  if (!('computed' in parent) || parent.computed) return true;
  return ('key' in parent ? parent.key : parent.property) !== id;
}

/** Matches each use of a name to its declaration. */
export function resolveNames(ast: Program): Names {
  const scopes = new Map<AnyNode, Map<string, Declared>>();
  const declaring = new Set<AnyNode>();
  const declared: Declared[] = [];
  walk(ast, (node, ancestors) => {
    const nearest = (holds: typeof holdsVars): AnyNode => ancestors.findLast(holds) ?? ast;
    const declare = (pattern: Pattern | null | undefined, scope: AnyNode): void => {
      const names = scopes.get(scope) ?? new Map<string, Declared>();
      scopes.set(scope, names);
      for (const id of boundBy(pattern)) {
        declaring.add(id);
        if (names.has(id.name)) continue;
        const entry = { id, path: [...ancestors, node], scope, isUsed: false };
        names.set(id.name, entry);
        declared.push(entry);
      }
    };
    if (isFunction(node)) for (const parameter of node.params) declare(parameter, node);
    if (node.type === 'VariableDeclaration')
      for (const { id } of node.declarations)
        declare(id, nearest(node.kind === 'var' ? holdsVars : holdsLets));
    // In a script, a function that is declared in a block can be called after the block.
    else if (node.type === 'FunctionDeclaration')
      declare(node.id, nearest(ast.sourceType === 'script' ? holdsVars : holdsLets));
    else if (node.type === 'ClassDeclaration') declare(node.id, nearest(holdsLets));
    else if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') declare(node.id, node);
    else if (node.type === 'CatchClause') declare(node.param, node);
    else if (node.type === 'ImportDeclaration') for (const { local } of node.specifiers) declare(local, ast);
  });

  const free: Names['free'] = [];
  walk(ast, (id, ancestors) => {
    const parent = ancestors.at(-1) ?? ast;
    if (id.type !== 'Identifier' || declaring.has(id) || !isVariable(id, parent, ancestors.at(-2))) return;
    const scope = ancestors.findLast((node) => scopes.get(node)?.has(id.name));
    const entry = scope && scopes.get(scope)?.get(id.name);
    const hasArguments = (node: AnyNode): boolean => /^Function(Declaration|Expression)$/.test(node.type);
    if (entry) entry.isUsed = true;
    else if (id.name !== 'arguments' || !ancestors.some(hasArguments))
      free.push({ id, ancestors: ancestors.slice(-2) });
  });
  return { declared, free };
}
