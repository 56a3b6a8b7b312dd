/** Records the calls that cross between the tested code and its surroundings. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import { fileOf } from '../file-of.ts';
import type { CallOutcome } from '../../types.ts';
import { showBriefly, showThrown } from '../runner/show-value.ts';
import type { Callback } from '../runner/tasks.ts';
import { answerAction, testAction } from './actions.ts';
import { isRecording, journal, note } from './journal.ts';

/** Who calls, what the callee is called there, on which line, and whether its result is left untold. */
export type Place = [by: 'test' | 'answer', label: string, line?: number, isAction?: boolean];

/** Calls by which a test sets the tested code going, though the callee is not that code. */
const TRIGGERS = /\.(next|return|throw|abort|dispatch|dispatchEvent|emit)$/;

const { Response } = globalThis;
const OWN_FILE = fileOf(note);

/** Promises are polled, since a reaction would count as handling them. */
const pending = new Map<number, { promise: object; by: Place[0]; isAction?: boolean }>();
let lastId = 0;

export const forgetPendingCalls = (): void => pending.clear();

export function noteSettledCalls(): void {
  if (pending.size === 0) return;
  // What the answer waited for has settled before the answer's own promise.
  const byAnswerFirst = [...pending].sort(
    ([, a], [, b]) => Number(a.by === 'test') - Number(b.by === 'test'),
  );
  for (const [id, { promise, isAction }] of byAnswerFirst) {
    const state = kernel.promiseState(promise);
    if (state === 0) continue;
    pending.delete(id);
    noteOutcome(id, state === 1 ? 'fulfilled' : 'rejected', kernel.promiseResult(promise), isAction);
  }
}

function noteOutcome(id: number, how: CallOutcome['how'], value: unknown, isAction = false): void {
  const hasFailed = how === 'threw' || how === 'rejected';
  const show = hasFailed ? showThrown : showBriefly;
  note(() => ({
    type: 'outcome',
    id,
    outcome: isAction && !hasFailed ? undefined : { how, value: show(value) },
  }));
}

/** A stand-in that records the call, if it is worth a step. */
function watched(place: Place, fn: unknown, receiver?: unknown): Callback | undefined {
  const { settings } = journal;
  if (typeof fn !== 'function' || !settings || !isRecording() || kernel.classOf(fn) === 'Proxy')
    return undefined;
  const [by, label, line] = place;
  const file = (fileOf(fn) ?? '') as string;
  const action = (by === 'test' ? testAction : answerAction)(label, file, receiver);
  if (action) return recorded([by, action, line, true], fn as Callback, receiver);
  const crosses =
    by === 'test'
      ? file === settings.tested || TRIGGERS.test(label)
      : // Mocks and the fakes of faultline/testing are functions of this bundle.
        file === OWN_FILE || settings.surroundings.includes(file) || receiver instanceof Response;
  return crosses || fn === globalThis.fetch ? recorded(place, fn as Callback, receiver) : undefined;
}

export function recorded([by, label, line, isAction]: Place, fn: Callback, receiver?: unknown): Callback {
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
      if (kernel.classOf(result) === 'Promise') pending.set(id, { promise: result as object, by, isAction });
      else noteOutcome(id, 'returned', result, isAction);
      return result;
    } catch (error) {
      noteOutcome(id, 'threw', error);
      throw error;
    }
  };
}

/** Each returns its last argument, or where the call is worth recording, a stand-in that records it. */
export const callHooks = {
  callee: (place: Place, fn: unknown): unknown => watched(place, fn) ?? fn,

  ownField(place: Place, owner: unknown, fn: unknown): unknown {
    return watched(place, fn, owner) ?? (typeof fn === 'function' ? fn.bind(owner) : fn);
  },

  receiver(place: Place, key: string, object: unknown): unknown {
    // The fakes of a sweep are proxies, and reading from one twice does no harm.
    const isProxy = isRecording() && kernel.classOf(object) === 'Proxy';
    const fn = isProxy ? Reflect.get(object as object, key) : kernel.peek(object, key);
    const standIn = watched(place, fn, object);
    return standIn ? { [key]: standIn } : object;
  },
};
