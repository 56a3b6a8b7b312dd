import { SourceSyntaxError } from '../errors.ts';
import { explainSyntax } from '../syntax-explanations.ts';
import type { Program } from './program.ts';

/** Words a failure to link modules as V8 does, at the import that asked for the missing name. */
export function explainLinkError(program: Program, entry: string, cause: Error): SourceSyntaxError {
  const [, missing, target] = /^Could not find export '(.*)' in module '(.*)'/.exec(cause.message) ?? [];
  for (const importer of program.prepared.values()) {
    for (const { specifier, names } of importer.table.imports) {
      const imported = names.find(({ name }) => name === missing);
      if (!imported || program.resolve(importer.file, specifier) !== target) continue;
      const message = `The requested module '${specifier}' does not provide an export named '${missing}'`;
      const { file, line, column } = importer.frameAt(imported.at);
      return new SourceSyntaxError(
        { message, position: { file, line, column }, explanation: explainSyntax(message) },
        { cause },
      );
    }
  }
  const { message } = cause;
  return new SourceSyntaxError(
    { message, position: { file: entry, line: 1, column: 1 }, explanation: explainSyntax(message) },
    { cause },
  );
}
