import type { LimitReport, SourcePosition } from './types.ts';

const KIB = 1024;

export const LIMITS = {
  processorMs: 2000,
  /** How long past its time a worker may stay silent before it is ended. */
  graceMs: 600,
  memoryBytes: 128 * KIB * KIB,
  /** The engine's largest. A host whose own stack would run out first gets less. */
  stackBytes: 512 * KIB,
  /** For grading: what a browser's worker allows too, so that verdicts are the same everywhere. */
  portableStackBytes: 128 * KIB,
  leastStackBytes: 80 * KIB,
  timerCallbacks: 10_000,
  consoleEntries: 1000,
  consoleCharacters: 256 * KIB,
  sourceBytes: 256 * KIB,
  /** What a preview can show. */
  pageNodes: 10_000,
  pageDepth: 256,
  pageCharacters: KIB * KIB,
  /** How often a previewed page may grow while nobody uses it. */
  pageGrowths: 1000,
} as const;

const near = (position?: SourcePosition): string =>
  position ? ` near line ${position.line} of ${position.file}` : '';

export function timeLimit(position?: SourcePosition): LimitReport {
  const message = `Time limit: the program was still running after ${LIMITS.processorMs / 1000} seconds, so it was stopped${near(position)}. Look for a loop whose condition never becomes false.`;
  return { kind: 'time', message, position };
}

export function stuckLimit(): LimitReport {
  const message = `Time limit: the program was still running after ${LIMITS.processorMs / 1000} seconds, inside a built-in function, so it was stopped. Look for a call on a huge array, string or number.`;
  return { kind: 'time', message };
}

export function memoryLimit(position?: SourcePosition): LimitReport {
  const message = `Memory limit: the program needed more than ${LIMITS.memoryBytes / KIB / KIB} MiB, so it was stopped${near(position)}. Look for an array or string that keeps growing.`;
  return { kind: 'memory', message, position };
}

export function timerLimit(timer: string, position?: SourcePosition): LimitReport {
  const origin = position ? ` on line ${position.line} of ${position.file}` : '';
  const advice =
    timer === 'setInterval'
      ? 'Call clearInterval when its work is done.'
      : 'Look for a retry or a poll that never gives up.';
  const message = `Timer limit: the program was stopped after ${LIMITS.timerCallbacks.toLocaleString('en-US')} timer callbacks. The ${timer}${origin} was still running. ${advice}`;
  return { kind: 'timers', message, position };
}

export function sourceLimit(file: string): LimitReport {
  const message = `Source limit: ${file} is larger than ${LIMITS.sourceBytes / KIB} KiB, so it was not run. Make it shorter, or split it into modules.`;
  return { kind: 'source', message };
}

export function nestingLimit(): LimitReport {
  const message =
    'Nesting limit: calls, code or data were nested too deeply for the sandbox, so the program was stopped. Look for recursion that never ends, or for data thousands of levels deep.';
  return { kind: 'nesting', message };
}

export function pageSizeLimit(): LimitReport {
  const message = `Page limit: the page grew past ${LIMITS.pageNodes.toLocaleString('en-US')} nodes, ${LIMITS.pageDepth} levels or ${LIMITS.pageCharacters / KIB / KIB} MiB of text, so it was stopped. Look for a loop or a timer that keeps adding to it.`;
  return { kind: 'page', message };
}

export function growthLimit(): LimitReport {
  const message = `Page limit: the page grew ${LIMITS.pageGrowths.toLocaleString('en-US')} times while nobody used it, so it was stopped. Look for a timer that keeps adding to it.`;
  return { kind: 'page', message };
}

export function renderingLimit(): LimitReport {
  const message = `Rendering limit: the page kept updating for ${LIMITS.processorMs / 1000} seconds without a pause, so it was stopped. Look for an update that causes another, such as an effect that sets state on every render.`;
  return { kind: 'page', message };
}

export const CONSOLE_CUT_NOTE = `Output was cut here: the console keeps ${LIMITS.consoleEntries.toLocaleString('en-US')} entries or ${LIMITS.consoleCharacters / KIB} KiB of text.`;
