import { SandboxUnavailableError, StoppedError } from '../../sandbox/errors.ts';
import type { SyntaxProblem } from '../../sandbox/types.ts';
import { runner } from '../page-services/runner.ts';

const typingPause = 350;

/** Work that the learner did not ask for keeps quiet about a missing sandbox: Run reports it, with a way to retry. */
export function unlessUnavailable(error: unknown): void {
  const isExpected = error instanceof StoppedError || error instanceof SandboxUnavailableError;
  if (!isExpected) throw error;
}

/** Warms the sandbox when a field gets focus. The function returned checks its source at the next pause in typing. */
export function watchSyntax(
  field: HTMLElement,
  file: string,
  report: (problem: SyntaxProblem | undefined) => void,
): (source: string) => void {
  field.addEventListener('focusin', () => void runner.warmUpUntilNeeded().catch(unlessUnavailable), {
    once: true,
  });
  let latest: ReturnType<typeof setTimeout> | undefined;
  return (source) => {
    clearTimeout(latest);
    const timer = setTimeout(() => {
      runner.checkSyntax(file, source).then((problem) => {
        if (latest === timer) report(problem);
      }, unlessUnavailable);
    }, typingPause);
    latest = timer;
  };
}
