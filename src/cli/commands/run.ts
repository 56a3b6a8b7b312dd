import { relative } from 'node:path';
import { readText } from '../../course/read-text.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { findInvisibleCharacters } from '../../sandbox/invisible-characters.ts';
import type { ConsoleEntry, RunResult, Runtime, SourcePosition } from '../../sandbox/types.ts';
import { EXIT, type ExitCode } from '../errors.ts';
import { printTrace, traceJson } from '../print-trace.ts';
import { readSourceFiles, withSlashes } from '../source-files.ts';
import { indent, inert, print, printError, printJson } from '../terminal.ts';

const MAX_PRINTED_NOTES = 10;

interface Note extends SourcePosition {
  kind: 'invisible-character';
  message: string;
}

export async function run(
  file: string,
  options: { json?: boolean; trace?: boolean; runtime?: Runtime },
  pool: RunnerPool,
): Promise<ExitCode> {
  const paths: string[] = [];
  const sources = await readSourceFiles(file, (source, path) => {
    paths.push(path);
    return source;
  });
  const notes = paths.flatMap(notesOn);
  if (!options.json) printNotes(notes);
  const request = { ...sources, runtime: options.runtime, live: true };
  if (options.trace) {
    const trace = await pool.use((runner) => runner.trace(request));
    if (options.json) printJson({ ...traceJson(trace), notes });
    else printTrace(trace);
    return exitCodeFor(trace);
  }
  const result = await pool.use((runner) => runner.run(request));
  if (options.json) printJson({ ...result, notes });
  else result.console.forEach(printEntry);
  return exitCodeFor(result);
}

const exitCodeFor = ({ status, exitCode }: RunResult): ExitCode =>
  status === 'ok' && !exitCode ? EXIT.ok : EXIT.failed;

/** Reads the file as it was written, since compiling TypeScript or JSON moves its lines. */
function notesOn(path: string): Note[] {
  const file = withSlashes(relative('.', path));
  return findInvisibleCharacters(readText(path)).map(({ line, column, name }) => ({
    kind: 'invisible-character',
    file,
    line,
    column,
    message: `There is an invisible character here: ${name}. Unless you meant it, retype this part of the line.`,
  }));
}

function printNotes(notes: Note[]): void {
  for (const { file, line, column, message } of notes.slice(0, MAX_PRINTED_NOTES))
    printError(inert(`${file}:${line}:${column}: ${message}`));
  if (notes.length > MAX_PRINTED_NOTES) printError(`There are ${notes.length} in all. --json lists them.`);
}

/** As under Node, warnings and errors go to standard error. */
function printEntry({ level, text, origin, position, explanation }: ConsoleEntry): void {
  const lines = [text];
  if (origin && position && !text.includes(`${position.file}:${position.line}`)) {
    lines.push(`    at ${position.file}:${position.line}:${position.column}`);
  }
  if (explanation) lines.push('', indent(explanation, 2));
  (level === 'warn' || level === 'error' ? printError : print)(inert(lines.join('\n')));
}
