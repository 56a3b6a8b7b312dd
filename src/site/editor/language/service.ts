import { typescript as ts } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import type { CompilerOptions, LanguageService, LanguageServiceHost } from 'typescript';
import { hasTypes, isScript } from '../../../sandbox/languages/file-names.ts';
import type { Declarations } from '../../../sandbox/languages/types.ts';
import type { Files } from '../../../sandbox/types.ts';
import { DEFAULT_LIBRARY, librariesFor } from './libraries.ts';
import type { Project } from './protocol.ts';

const OPTIONS: CompilerOptions = {
  allowJs: true,
  noLib: true,
  types: [],
  // Or a value that may be null would show no members.
  strict: false,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // The files of a program share no scope, even those that import and export nothing.
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
};

export const pathOf = (file: string): string => `/project/${file}`;

/** The scripts among `files`, by their paths. */
const renamed = (files: Files, path: (file: string) => string): Files =>
  Object.fromEntries(
    Object.entries(files).flatMap(([file, text]) => (isScript(file) ? [[path(file), text]] : [])),
  );

/** One TypeScript service for all of a page's editors. The function returned points it at a project. */
export function createService(testTypes: Files): (project: Project) => LanguageService {
  let libraries = { key: '', files: {} as Files };
  let files: Files = {};
  let options = OPTIONS;
  let imports: Declarations['imports'] = {};

  const host: LanguageServiceHost = {
    getCompilationSettings: () => options,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
    getScriptFileNames: () => Object.keys(files),
    getScriptVersion: (path) => files[path] ?? '',
    getScriptSnapshot: (path) =>
      path in files ? ts.ScriptSnapshot.fromString(files[path] ?? '') : undefined,
    fileExists: (path) => path in files,
    readFile: (path) => files[path],
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const declared = imports[importer.startsWith(pathOf('')) ? '' : importer.slice(1)]?.[text];
        if (typeof declared !== 'string') return ts.resolveModuleName(text, importer, options, host);
        return { resolvedModule: { resolvedFileName: `/${declared}`, extension: ts.Extension.Dts } };
      }),
  };
  const service = ts.createLanguageService(host);

  return ({ file, files: own, globals, declarations, writesTests }) => {
    const declared = renamed(declarations?.files ?? {}, (name) => `/${name}`);
    const hasNodeTypes = '/node_modules/@types/node/index.d.ts' in declared;
    const key = [hasNodeTypes, ...globals].join();
    if (key !== libraries.key) libraries = { key, files: librariesFor(globals, hasNodeTypes) };
    files = { ...libraries.files, ...declared, ...renamed(own, pathOf), ...(writesTests && testTypes) };
    imports = declarations?.imports ?? {};
    // As strict as the verdict's check, so that a hover says `unknown` where its errors do.
    options = hasTypes(file) ? { ...OPTIONS, strict: true } : OPTIONS;
    return service;
  };
}
