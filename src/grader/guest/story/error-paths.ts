/** Records what the learner's file throws and catches, the engine's errors in it, and the promises that it drops. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import { holds } from '../../testing/invariants.ts';
import { isSlip } from '../../testing/slips.ts';
import { heading, showThrown } from '../runner/show-value.ts';
import type { Callback } from '../runner/tasks.ts';
import { noteSettledCalls } from './calls.ts';
import { isRecording, journal, note } from './journal.ts';

const numbers = new Map<unknown, number>();
const offsets = new WeakMap<object, number>();
const notedOffsets = new Set<number>();
const unhandled = new Set<object>();
let lastCaught: { line: number; value: unknown } | undefined;

function numberOf(value: unknown): number {
  if (!numbers.has(value)) numbers.set(value, numbers.size);
  return numbers.get(value) as number;
}

export function noteSlip(error: unknown): void {
  if (!isRecording() || !kernel.isEngineError(error) || numbers.has(error) || !isSlip(heading(error))) return;
  const { file, line, column } = kernel.framesOf(error).find((frame) => frame.file) ?? {};
  if (!file || file !== journal.settings?.learners || !line || !column) return;
  noteSettledCalls();
  note(() => ({
    type: 'slip',
    heading: heading(error),
    position: { file, line, column },
    error: numberOf(error),
  }));
}

export function trackRejection(promise: object, isHandled: boolean): void {
  if (isHandled) unhandled.delete(promise);
  else unhandled.add(promise);
}

export function noteUnhandledPromises(): void {
  for (const promise of unhandled) {
    const offset = offsets.get(promise);
    if (offset !== undefined) note(() => ({ type: 'promise', offset, isUnhandled: true }));
  }
}

export function forgetErrors(): void {
  lastCaught = undefined;
  unhandled.clear();
  notedOffsets.clear();
}

function caught(line: number, value: unknown): unknown {
  if (!isRecording()) return value;
  // A stack overflow becomes known only now.
  kernel.framesOf(value);
  noteSlip(value);
  noteSettledCalls();
  lastCaught = { line, value };
  note(() => ({ type: 'caught', line, text: heading(value), error: numberOf(value) }));
  return value;
}

export const errorHooks = {
  caught,

  handler: (line: number, handler: unknown): unknown =>
    typeof handler === 'function'
      ? (reason: unknown) => (handler as Callback)(caught(line, reason))
      : handler,

  threw(line: number, value: unknown): unknown {
    noteSettledCalls();
    note(() => {
      const lost = lastCaught && !holds(value, lastCaught.value) ? lastCaught : undefined;
      const replaces = lost && { line: lost.line, heading: heading(lost.value) };
      return { type: 'threw', line, text: showThrown(value), error: numberOf(value), replaces };
    });
    return value;
  },

  result(offset: number, value: unknown): unknown {
    if (!isRecording() || !(value instanceof Promise)) return value;
    offsets.set(value, offset);
    if (!notedOffsets.has(offset)) note(() => ({ type: 'promise', offset }));
    notedOffsets.add(offset);
    return value;
  },
};
