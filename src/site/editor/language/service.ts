import { typescript as ts } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import type { CompilerOptions, LanguageService } from 'typescript';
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
  jsx: ts.JsxEmit.Preserve,
};

export const pathOf = (file: string): string => `/project/${file}`;

/** One TypeScript service for all of a page's editors. The function returned points it at a project. */
export function createService(testTypes: Files): (project: Project) => LanguageService {
  let libraries = { globals: '', files: {} as Files };
  let files: Files = {};
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
    getScriptFileNames: () => Object.keys(files),
    getScriptVersion: (path) => files[path] ?? '',
    getScriptSnapshot: (path) =>
      path in files ? ts.ScriptSnapshot.fromString(files[path] ?? '') : undefined,
    fileExists: (path) => path in files,
    readFile: (path) => files[path],
  });

  return (project) => {
    const globals = project.globals.join();
    if (globals !== libraries.globals) libraries = { globals, files: librariesFor(project.globals) };
    const own = Object.fromEntries(Object.entries(project.files).map(([file, text]) => [pathOf(file), text]));
    files = { ...libraries.files, ...own, ...(project.writesTests && testTypes) };
    return service;
  };
}
