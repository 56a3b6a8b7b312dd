/** Blanks the imports and exports that name only types, whether or not they say so. */
import { isOnlyType } from './blank-types.ts';
import type { Overlay } from './overlay.ts';
import { visit, type SyntaxNode } from './syntax.ts';

const isMarked = (specifier: SyntaxNode): boolean =>
  (specifier.importKind ?? specifier.exportKind) === 'type';

/** The names that are left in the code once its types are blank, apart from those of properties. */
function namesUsed(statements: SyntaxNode[], text: Overlay): Set<string> {
  const names = new Set<string>();
  for (const statement of statements) {
    visit(statement, (node, ancestors) => {
      const parent = ancestors.at(-1);
      if (!parent || !node.type.endsWith('Identifier') || text.isBlank(node.end - 1)) return;
      const isKey = (parent.key === node && !parent.shorthand) || parent.property === node;
      if ((!isKey || parent.computed) && !ancestors.some(isMarked)) names.add(node.name);
    });
  }
  return names;
}

/** The names that the top level gives to types and to nothing else. */
function typeNames(body: SyntaxNode[]): Set<string> {
  const types = new Set<string>();
  const values = new Set<string>();
  for (const statement of body) {
    const node: SyntaxNode = statement.declaration ?? statement;
    const imported: SyntaxNode[] = node.type === 'ImportDeclaration' ? node.specifiers : [];
    for (const { id, local, importKind } of [node, ...imported, ...(node.declarations ?? [])])
      (isOnlyType(node) || importKind === 'type' ? types : values).add((id ?? local)?.name);
  }
  return new Set([...types].filter((name) => name && !values.has(name)));
}

function removeStatement({ start, end }: SyntaxNode, text: Overlay): void {
  text.blank(start, end);
  text.put(start, ';');
}

function removeSpecifiers(node: SyntaxNode, text: Overlay, isType: (name: string) => boolean): void {
  const specifiers: SyntaxNode[] = node.specifiers ?? [];
  const removed = specifiers.filter((each) => isMarked(each) || isType(each.local.name));
  if (removed.length > 0 && removed.length === specifiers.length) return removeStatement(node, text);
  for (const { type, start, end } of removed) {
    // A namespace always links, and the comma before it could not stay.
    if (type === 'ImportNamespaceSpecifier') continue;
    text.blank(start, end);
    text.blankNext(end, ',');
  }
}

export function blankTypeImports({ body }: SyntaxNode, text: Overlay): void {
  const statements = body as SyntaxNode[];
  const code = statements.filter((node) => node.type !== 'ImportDeclaration' && !isOnlyType(node));
  const used = namesUsed(code, text);
  const types = typeNames(statements);
  for (const node of statements.filter((each) => !isOnlyType(each))) {
    if (node.type === 'ImportDeclaration') removeSpecifiers(node, text, (name) => !used.has(name));
    else if (node.type === 'ExportNamedDeclaration')
      removeSpecifiers(node, text, (name) => !node.source && types.has(name));
    else if (node.type === 'ExportDefaultDeclaration' && types.has(node.declaration.name))
      removeStatement(node, text);
  }
}
