import { libFileMap } from 'monaco-editor/languages/features/typescript/lib/lib';
import { typescript as ts } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import type { Statement } from 'typescript';
import type { Files } from '../../../sandbox/types.ts';

export const DEFAULT_LIBRARY = '/lib.faultline.d.ts';

const ROOTS = ['esnext', 'dom', 'dom.iterable', 'dom.asynciterable'];

/** The global value that a statement declares, if it declares one. */
function valueName(statement: Statement): string | undefined {
  const [declaration] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  if (!declaration) return undefined;
  const isValue =
    ts.isVariableDeclaration(declaration) ||
    ts.isFunctionDeclaration(declaration) ||
    ts.isModuleDeclaration(declaration);
  const name =
    isValue && declaration.name && ts.isIdentifier(declaration.name) ? declaration.name.text : undefined;
  // `declare global` is no value.
  return name === 'global' ? undefined : name;
}

/** TypeScript's own libraries, cut down to declare these globals and no others. Types and their documentation stay. */
export function librariesFor(globals: string[], hasNodeTypes: boolean): Files {
  const wanted = new Set(globals);
  const undeclared = new Set(globals.filter((name) => !(name in Object.prototype)));
  for (const name of ['globalThis', 'undefined']) undeclared.delete(name);
  const files: Files = {};

  function add(library: string): void {
    const name = `lib.${library}.d.ts`;
    if (`/${name}` in files) return;
    // `Window` lists a whole browser's globals again, as its members.
    const text = (libFileMap[name] ?? '').replaceAll('Window & typeof globalThis', 'typeof globalThis');
    const { statements, libReferenceDirectives } = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    const kept = statements.filter((statement) => {
      const value = valueName(statement);
      if (value) undeclared.delete(value);
      return !value || wanted.has(value);
    });
    files[`/${name}`] = kept.map(({ pos, end }) => text.slice(pos, end)).join('');
    for (const { fileName } of libReferenceDirectives) add(fileName);
  }

  for (const library of ROOTS) add(library);
  // The rest are Node's, and `any` would hide their real types.
  if (hasNodeTypes) undeclared.clear();
  files[DEFAULT_LIBRARY] = [...undeclared].map((name) => `declare var ${name}: any;`).join('\n');
  return files;
}
