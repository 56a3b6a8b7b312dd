import type { RunnerPool } from '../../runner/pool.ts';
import type { ConsoleEntry, RunResult, Runtime } from '../../sandbox/types.ts';
import { EXIT, type ExitCode } from '../errors.ts';
import { printTrace, traceJson } from '../print-trace.ts';
import { readSourceFiles } from '../source-files.ts';
import { indent, inert, print, printError, printJson } from '../terminal.ts';

export async function run(
  file: string,
  options: { json?: boolean; trace?: boolean; runtime?: Runtime },
  pool: RunnerPool,
): Promise<ExitCode> {
  const request = { ...(await readSourceFiles(file)), runtime: options.runtime, live: true };
  if (options.trace) {
    const trace = await pool.use((runner) => runner.trace(request));
    if (options.json) printJson(traceJson(trace));
    else printTrace(trace);
    return exitCodeFor(trace);
  }
  const result = await pool.use((runner) => runner.run(request));
  if (options.json) printJson(result);
  else result.console.forEach(printEntry);
  return exitCodeFor(result);
}

const exitCodeFor = ({ status, exitCode }: RunResult): ExitCode =>
  status === 'ok' && !exitCode ? EXIT.ok : EXIT.failed;

/** As under Node, warnings and errors go to standard error. */
function printEntry({ level, text, origin, position, explanation }: ConsoleEntry): void {
  const lines = [text];
  if (origin && position && !text.includes(`${position.file}:${position.line}`)) {
    lines.push(`    at ${position.file}:${position.line}:${position.column}`);
  }
  if (explanation) lines.push('', indent(explanation, 2));
  (level === 'warn' || level === 'error' ? printError : print)(inert(lines.join('\n')));
}
