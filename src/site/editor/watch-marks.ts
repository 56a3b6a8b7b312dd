import { SandboxUnavailableError, StoppedError } from '../../sandbox/errors.ts';
import type { CodeMark } from '../../sandbox/marks/find-marks.ts';
import { AssetError } from '../page-services/assets.ts';
import { runner } from '../page-services/runner.ts';
import { t } from '../strings/index.ts';
import type { WordedMark } from './types.ts';
import type { FieldWorkspace } from './workspace.ts';

const typingPause = 350;

/** Work that the learner did not ask for keeps quiet about a missing sandbox: Run reports it, with a way to retry. */
export function unlessUnavailable(error: unknown): void {
  const isExpected = [StoppedError, SandboxUnavailableError, AssetError].some(
    (type) => error instanceof type,
  );
  if (!isExpected) throw error;
}

function worded(mark: CodeMark): WordedMark {
  const { kind, subject } = mark;
  return {
    ...mark,
    message: kind === 'syntax' || kind === 'type' ? subject : t(`editor.${kind}`, { name: subject }),
  };
}

/** Warms the sandbox when a field gets focus. The function returned finds its marks at the next pause in typing. */
export function watchMarks(
  field: HTMLElement,
  workspace: FieldWorkspace,
  report: (marks: WordedMark[]) => void,
): (source: string) => void {
  field.addEventListener('focusin', () => void runner.warmUpUntilNeeded().catch(unlessUnavailable), {
    once: true,
  });
  let latest: ReturnType<typeof setTimeout> | undefined;
  return (source) => {
    clearTimeout(latest);
    // Code is not marked until the learner has made it their own.
    if (source === workspace.original) report([]);
    const timer = setTimeout(() => {
      workspace.findMarks().then((marks) => {
        if (latest === timer) report(marks.map(worded));
      }, unlessUnavailable);
    }, typingPause);
    latest = timer;
  };
}
