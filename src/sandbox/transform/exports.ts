import type { AnyNode, Program } from 'acorn';
import { boundBy } from './bound-names.ts';

export interface Exports {
  names: string[];
  /** The specifier of each `export * from`. */
  allFrom: string[];
}

export const nameOf = (node: AnyNode): string =>
  node.type === 'Identifier' ? node.name : String((node as { value?: unknown }).value);

function namesExported(node: AnyNode): string[] {
  if (node.type === 'ExportDefaultDeclaration') return ['default'];
  if (node.type === 'ExportAllDeclaration') return node.exported ? [nameOf(node.exported)] : [];
  if (node.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers } = node;
  if (!declaration) return specifiers.map(({ exported }) => nameOf(exported));
  return 'id' in declaration
    ? [declaration.id.name]
    : declaration.declarations.flatMap(({ id }) => boundBy(id).map(nameOf));
}

export function findExports({ body }: Program): Exports {
  const allFrom = body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !node.exported ? [nameOf(node.source)] : [],
  );
  return { names: body.flatMap(namesExported), allFrom };
}
