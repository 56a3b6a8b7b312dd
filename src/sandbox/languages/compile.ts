import { blankTypes } from './blank-types.ts';
import { erasedNames } from './erased-names.ts';
import { hasJsx, hasTypes, jsxLibrary } from './file-names.ts';
import { JSX_NAMES, JsxLowering } from './jsx.ts';
import { Overlay } from './overlay.ts';
import { FaultError, parseTree, visit, type SyntaxNode } from './syntax.ts';
import { blankTypeImports } from './type-imports.ts';
import type { CompiledSource, Compiler } from './types.ts';

function withoutTypes(tree: SyntaxNode, source: string): string {
  const text = new Overlay(source);
  blankTypes(tree, source, text);
  blankTypeImports(tree, text);
  return text.toString();
}

function lower(tree: SyntaxNode, file: string, source: string): CompiledSource {
  const { script, base, fills, functionNames } = new JsxLowering(
    tree,
    hasTypes(file) ? withoutTypes(tree, source) : source,
  );
  const [first] = fills;
  const specifier = `${jsxLibrary(source)}/jsx-runtime`;
  const bindings = Object.entries(JSX_NAMES).map(([name, local]) => `${name} as ${local}`);
  return {
    script: script.toString(),
    base: base.toString(),
    isModule:
      !!first ||
      tree.body.some(({ type }: SyntaxNode) =>
        /^(Import|Export)\w+Declaration$|^ImportDeclaration$/.test(type),
      ),
    imports: first ? [{ specifier, at: first[0], names: [] }] : [],
    erasedNames: () => erasedNames(tree, script.toString()),
    finish(ast, edits) {
      if (!first) return;
      edits.insert(ast.body[0]?.start ?? 0, `import{${bindings.join()}}from${JSON.stringify(specifier)};`);
      for (const [offset, text] of fills) edits.fill(offset, text);
      visit(ast, (node) => {
        if (node.params && functionNames.has(node.start)) node.attributeName = functionNames.get(node.start);
      });
    },
  };
}

export const compile: Compiler = (parser, file, source) => {
  try {
    return lower(parseTree(parser, source, hasJsx(file)), file, source);
  } catch (error) {
    if (error instanceof FaultError) return error.fault;
    throw error;
  }
};
