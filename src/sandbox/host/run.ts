import { ImportError, LimitError, SourceSyntaxError } from '../errors.ts';
import type { Compiler } from '../languages/types.ts';
import { PAGE_FILE } from '../runtimes/page-file.ts';
import { PreparedFile } from '../transform/prepared-file.ts';
import type { ConsoleEntry, ErrorLine, RunResult, SyntaxProblem } from '../types.ts';
import type { Realm } from './realm.ts';
import { limitResult } from './watched-run.ts';

/** Runs a program to its end, or until `isDone`, as a page would run one script. */
export function runProgram(realm: Realm, entry: string, isDone?: () => boolean): RunResult {
  const { entries } = realm.console;
  try {
    const { limit } = realm.limited(() => {
      const kind = realm.isNodeProcess && /\.m[jt]s$/.test(entry) ? 'module' : 'auto';
      realm.evaluate(realm.program.prepareGraph(entry, kind));
      realm.runLoop(isDone);
    });
    const status = realm.console.hasUncaught ? 'uncaught' : 'ok';
    // Exiting interrupts the engine just as a limit does.
    if (realm.exitCode !== undefined) return exitResult(status, entries, realm.exitCode);
    return limit ? limitResult(entries, limit) : { status, console: entries };
  } catch (error) {
    const ending = realm.isNodeProcess && { exitCode: 1 };
    if (error instanceof SourceSyntaxError)
      return { status: 'syntax-error', console: [syntaxEntry(error.problem)], ...ending };
    if (!(error instanceof ImportError)) throw error;
    const explanation =
      'An import names something that is not here, so nothing ran. Check its spelling; a file needs ./ before its name.';
    const text = `Uncaught ${ending ? 'Error' : 'TypeError'}: ${error.message}`;
    return {
      status: 'uncaught',
      console: [{ level: 'error', text, time: 0, origin: 'uncaught', explanation }],
      ...ending,
    };
  }
}

function exitResult(status: RunResult['status'], entries: ConsoleEntry[], exitCode: number): RunResult {
  if (exitCode === 0) return { status, console: entries, exitCode };
  const text = `The process exited with code ${exitCode}.`;
  const note: ConsoleEntry = { level: 'warn', text, time: entries.at(-1)?.time ?? 0, origin: 'note' };
  return { status, console: [...entries, note], exitCode };
}

/** The lines that threw and caught in a run that has ended by itself. */
export function errorLinesOf(realm: Realm, { status, console: entries }: RunResult): ErrorLine[] {
  if (status === 'limit' || status === 'syntax-error') return [];
  const outcome = realm.limited(() => realm.call('errorLines') as ErrorLine[]);
  const lines = outcome.limit ? [] : outcome.value;
  const uncaught = entries.flatMap(({ origin, position, text }): ErrorLine[] => {
    const heading = text.split('\n', 1)[0] as string;
    const isMarked = lines.some((line) => line.kind === 'threw' && line.text && heading.includes(line.text));
    return origin && position && !isMarked ? [{ ...position, kind: 'threw', text: heading }] : [];
  });
  return [...lines, ...uncaught];
}

export function syntaxEntry({ message, position, explanation }: SyntaxProblem): ConsoleEntry {
  const text = `Uncaught SyntaxError: ${message}\n    at ${position.file}:${position.line}:${position.column}`;
  return { level: 'error', text, time: 0, origin: 'syntax-error', position, explanation };
}

/** The first syntax error in a file. One that is too large or deep to parse is left for the run to report. */
export function checkSyntax(file: string, source: string, compiler?: Compiler): SyntaxProblem | undefined {
  if (file === PAGE_FILE) return undefined;
  try {
    new PreparedFile(file, source, 'auto', { compiler });
    return undefined;
  } catch (error) {
    if (error instanceof SourceSyntaxError) return error.problem;
    if (error instanceof LimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}
