import { once } from 'node:events';
import { createServer } from 'node:net';
import { formatProblem } from '../../course/errors.ts';
import type { Problem } from '../../course/types.ts';
import { requireCourse } from '../find-course.ts';
import { listen } from '../hosting/listen.ts';
import { print, printError } from '../terminal.ts';

export async function dev(options: { port: number }): Promise<void> {
  const root = requireCourse();
  // Tried here first, so that a port in use is reported as `serve` reports it.
  const probe = createServer();
  const port = await listen(probe, options.port);
  await once(probe.close(), 'close');

  let shown = '';
  function onProblems(problems: Problem[]): void {
    const text = problems.map(formatProblem).join('\n\n');
    if (text !== shown) printError(text || 'No problems now.');
    shown = text;
  }

  const { startDevServer } = await import('../../build/dev-server.ts');
  const server = await startDevServer({ root, port, onProblems });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void server.close().then(() => process.exit()));
  }
  print(`The course is at ${server.url}`);
  print('Saved changes show at once. Press Ctrl+C to stop.');
}
