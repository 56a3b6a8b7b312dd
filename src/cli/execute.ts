import { CommanderError } from 'commander';
import type { RunnerPool } from '../runner/pool.ts';
import { describeFailure, EXIT, type ExitCode, type Failure } from './errors.ts';
import { createProgram } from './program.ts';
import { inert, printError, printJson } from './terminal.ts';

/** The list that each command's JSON always has, so that a script can read a failure as it reads a result. */
const EMPTY_RESULTS: Record<string, object> = {
  run: { console: [] },
  test: { tests: [] },
  grade: { tests: [] },
};

/** Runs one command line, and turns every failure that a user can mend into one message. */
export async function execute(args: string[], pool: RunnerPool): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.ok;
  const program = createProgram(pool, (code) => (exitCode = code));
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.ok;
    if (error instanceof CommanderError && error.code === 'commander.help') return EXIT.usage;
    const command = program.commands.find((each) => each.name() === args[0])?.name();
    const failure = error instanceof CommanderError ? wrongUsage(error, command) : describeFailure(error);
    if (!failure) throw error;
    const { message, problems } = failure;
    printError(inert(message));
    if (args.includes('--json')) {
      printJson({ status: 'error', ...EMPTY_RESULTS[command ?? ''], error: { message }, problems });
    }
    return failure.exitCode;
  }
}

function wrongUsage({ message }: CommanderError, command: string | undefined): Failure {
  const fault = message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()).replace(/\n/g, ' ');
  const help = `See "npx faultline ${command ? `${command} ` : ''}--help".`;
  return { exitCode: EXIT.usage, message: `${fault.replace(/\.$/, '')}. ${help}`, problems: [] };
}
