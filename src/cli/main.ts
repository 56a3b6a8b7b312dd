import { RunnerPool } from '../runner/pool.ts';

const GRADING_COMMANDS = ['test', 'grade', 'check', 'gradebook'];

const args = process.argv.slice(2);
const pool = new RunnerPool();

// The grader starts on another core while this thread loads the rest.
if (GRADING_COMMANDS.includes(args[0] ?? '')) pool.warmUp();

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `faultline … | head` closes the pipe early, which is no fault.
  if (error.code !== 'EPIPE') throw error;
});

try {
  const { execute } = await import('./execute.ts');
  process.exitCode = await execute(args, pool);
} finally {
  pool.stop();
}
