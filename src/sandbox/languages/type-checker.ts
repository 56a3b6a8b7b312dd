/** Type errors, by TypeScript itself. The compiler is large, so it is a bundle of its own and is passed in. */
import type * as ts from 'typescript';
import { processorTime } from '../host/allowance.ts';
import type { Files } from '../types.ts';
import { candidatesFor, joinPath } from './file-names.ts';
import type { TypeChecker, TypeProblem, TypeRequest } from './types.ts';

export interface TypeScriptBundle {
  typescript: typeof ts;
  /** The declarations of the language and the DOM. */
  libraries: Files;
}

/** Far more than any exercise needs on a slow phone. */
const PATIENCE_MS = 30_000;
const KEPT_FILES = 600;

function optionsFor(
  { typescript }: TypeScriptBundle,
  { allowsImplicitAny }: TypeRequest,
): ts.CompilerOptions {
  return {
    strict: true,
    noImplicitAny: !allowsImplicitAny,
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.Preserve,
    moduleDetection: typescript.ModuleDetectionKind.Force,
    jsx: typescript.JsxEmit.ReactJSX,
    allowJs: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    // Every file is given, so nothing is looked for.
    noLib: true,
    noResolve: true,
    types: [],
  };
}

export function createTypeChecker(bundle: TypeScriptBundle): TypeChecker {
  const { typescript, libraries } = bundle;
  const parsed = new Map<string, ts.SourceFile>();

  function hostFor(all: Files, { files, declarations }: TypeRequest): ts.CompilerHost {
    const find = (importer: string, specifier: string): string | undefined => {
      const isOwn = Object.hasOwn(files, importer);
      if (!isOwn || !specifier.startsWith('.'))
        return declarations.imports[isOwn ? '' : importer]?.[specifier];
      const path = joinPath(importer, specifier);
      return [...candidatesFor(path), `${path.replace(/\.js$/, '')}.d.ts`].find((name) =>
        Object.hasOwn(files, name),
      );
    };
    return {
      getSourceFile(name, language) {
        const text = all[name] ?? '';
        if (Object.hasOwn(files, name)) return typescript.createSourceFile(name, text, language);
        if (parsed.get(name)?.text !== text)
          parsed.set(name, typescript.createSourceFile(name, text, language));
        return parsed.get(name);
      },
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => {
          const resolvedFileName = find(importer.replace(/^\//, ''), text);
          const extension = /(\.d)?\.\w+$/.exec(resolvedFileName ?? '')?.[0];
          return {
            resolvedModule: resolvedFileName && extension ? { resolvedFileName, extension } : undefined,
          };
        }),
      fileExists: (name) => Object.hasOwn(all, name),
      readFile: (name) => all[name],
      writeFile: () => undefined,
      getDefaultLibFileName: () => 'lib.d.ts',
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    };
  }

  return (request) => {
    if (parsed.size > KEPT_FILES) parsed.clear();
    const all = { ...libraries, ...request.declarations.files, ...request.files };
    const program = typescript.createProgram(
      Object.keys(all),
      optionsFor(bundle, request),
      hostFor(all, request),
    );
    const source = program.getSourceFile(request.file) as ts.SourceFile;
    const deadline = processorTime() + PATIENCE_MS;
    const isCancellationRequested = (): boolean => processorTime() > deadline;
    const throwIfCancellationRequested = (): void => {
      if (isCancellationRequested()) throw new RangeError('Checking the types took too long.');
    };
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source, { isCancellationRequested, throwIfCancellationRequested }),
    ].map(({ code, messageText, start = 0, length = 0 }): TypeProblem => {
      const { line, character } = source.getLineAndCharacterOfPosition(start);
      return {
        code,
        message: typescript.flattenDiagnosticMessageText(messageText, '\n'),
        position: { file: request.file, line: line + 1, column: character + 1 },
        span: { start, end: start + length },
      };
    });
  };
}
