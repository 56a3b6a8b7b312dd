import { visit, type SyntaxNode } from './syntax.ts';
import type { ErasedNames } from './types.ts';

/** `script` is the source of `tree` with its types blanked. */
export function erasedNames(tree: SyntaxNode, script: string): ErasedNames {
  const names: ErasedNames = { inTypes: [], ambient: [], unusedImports: [] };
  const mentioned = new Set<string>();
  const erasedImports: SyntaxNode[] = [];
  visit(tree, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent || !node.type.endsWith('Identifier')) return;
    const isErased = !script.startsWith(node.name, node.start);
    if (ancestors[1]?.type === 'ImportDeclaration') {
      const isType = ancestors.some(({ importKind }) => importKind === 'type');
      if (isErased && !isType && parent.local === node && !erasedImports.includes(node))
        erasedImports.push(node);
      return;
    }
    mentioned.add(node.name);
    if (!isErased || node.type !== 'Identifier') return;
    names.inTypes.push(node.name);
    if (parent.id === node && ancestors.some(({ declare }) => declare)) names.ambient.push(node.name);
  });
  names.unusedImports = erasedImports
    .filter(({ name }) => !mentioned.has(name))
    .map(({ name, start, end }) => ({ name, start, end }));
  return names;
}
