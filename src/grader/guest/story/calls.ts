/** Records the calls that cross between the tested code and its surroundings. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import { fileOf } from '../file-of.ts';
import type { CallOutcome } from '../../types.ts';
import { showBriefly, showThrown } from '../runner/show-value.ts';
import type { Callback } from '../runner/tasks.ts';
import { isRecording, journal, note } from './journal.ts';

/** Who calls, what the callee is called there, and on which line. */
export type Place = [by: 'test' | 'answer', label: string, line?: number];

/** Calls by which a test sets the tested code going, though the callee is not that code. */
const TRIGGERS = /\.(next|return|throw|abort|dispatch|dispatchEvent|emit)$/;

const { Response } = globalThis;
const OWN_FILE = fileOf(note);

/** Promises are polled, since a reaction would count as handling them. */
const pending = new Map<number, { promise: object; by: Place[0] }>();
let lastId = 0;

export const forgetPendingCalls = (): void => pending.clear();

export function noteSettledCalls(): void {
  if (pending.size === 0) return;
  // What the answer waited for has settled before the answer's own promise.
  const byAnswerFirst = [...pending].sort(
    ([, a], [, b]) => Number(a.by === 'test') - Number(b.by === 'test'),
  );
  for (const [id, { promise }] of byAnswerFirst) {
    const state = kernel.promiseState(promise);
    if (state === 0) continue;
    pending.delete(id);
    noteOutcome(id, state === 1 ? 'fulfilled' : 'rejected', kernel.promiseResult(promise));
  }
}

function noteOutcome(id: number, how: CallOutcome['how'], value: unknown): void {
  const show = how === 'threw' || how === 'rejected' ? showThrown : showBriefly;
  note(() => ({ type: 'outcome', id, outcome: { how, value: show(value) } }));
}

function crosses([by, label]: Place, fn: unknown, receiver?: unknown): fn is Callback {
  const { settings } = journal;
  if (typeof fn !== 'function' || !settings || !isRecording() || kernel.classOf(fn) === 'Proxy') return false;
  const file = fileOf(fn) as string;
  if (by === 'test') return file === settings.tested || TRIGGERS.test(label);
  // Mocks and the fakes of faultline/testing are functions of this bundle.
  if (file === OWN_FILE || settings.surroundings.includes(file)) return true;
  return fn === globalThis.fetch || receiver instanceof Response;
}

export function recorded([by, label, line]: Place, fn: Callback, receiver?: unknown): Callback {
  return function (this: unknown, ...args: unknown[]): unknown {
    const isNew = new.target !== undefined;
    // Making an error of a helper's class is not worth a step.
    if (isNew && by === 'answer') return Reflect.construct(fn, args);
    const id = ++lastId;
    noteSettledCalls();
    note(() => {
      const text = `${isNew ? 'new ' : ''}${label}(${args.map(showBriefly).join(', ')})`;
      const isInLearnersFile =
        (by === 'answer') === (journal.settings?.tested === journal.settings?.learners);
      return { type: 'call', id, by, text, line: isInLearnersFile ? line : undefined };
    });
    try {
      const result: unknown = isNew ? Reflect.construct(fn, args) : Reflect.apply(fn, receiver ?? this, args);
      if (kernel.classOf(result) === 'Promise') pending.set(id, { promise: result as object, by });
      else noteOutcome(id, 'returned', result);
      return result;
    } catch (error) {
      noteOutcome(id, 'threw', error);
      throw error;
    }
  };
}

/** Each returns its last argument, or where the call is worth recording, a stand-in that records it. */
export const callHooks = {
  callee: (place: Place, fn: unknown): unknown => (crosses(place, fn) ? recorded(place, fn) : fn),

  ownField(place: Place, owner: unknown, fn: unknown): unknown {
    if (crosses(place, fn)) return recorded(place, fn, owner);
    return typeof fn === 'function' ? fn.bind(owner) : fn;
  },

  receiver(place: Place, key: string, object: unknown): unknown {
    // The fakes of a sweep are proxies, and reading from one twice does no harm.
    const isProxy = isRecording() && kernel.classOf(object) === 'Proxy';
    const fn = isProxy ? Reflect.get(object as object, key) : kernel.peek(object, key);
    return crosses(place, fn, object) ? { [key]: recorded(place, fn, object) } : object;
  },
};
