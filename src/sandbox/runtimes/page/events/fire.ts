/** Events that the browser itself fires. */
import { kernel } from '../../../guest/extension.ts';
import { toProgram } from '../binding/backing.ts';
import { runReactions } from '../binding/define.ts';
import { eventClasses } from './classes.ts';

const { dispatch, runCallback } = kernel.platform;

/** With no script on the stack, microtasks run after each listener. */
export const stack = { isEmpty: false };

/** `target` is a backing or an event target. Returns false if a listener cancelled the event. */
export function fire(
  target: object,
  type: string,
  init: object = {},
  kind = 'Event',
  isTrusted = true,
): boolean {
  const event = new (eventClasses[kind] as typeof Event)(type, init);
  return dispatch(toProgram(target) as object, event as never, {
    isTrusted,
    isFromTask: stack.isEmpty,
    runCallback,
  });
}

/** Does what the browser does by itself, or for the user. Call it only from a task. */
export function asBrowser(work: () => void): void {
  stack.isEmpty = true;
  try {
    work();
  } finally {
    stack.isEmpty = false;
  }
  runReactions();
}

export const queueBrowserTask = (work: () => void, delay = 0): ReturnType<typeof kernel.queueTask> =>
  kernel.queueTask(() => asBrowser(work), delay);
