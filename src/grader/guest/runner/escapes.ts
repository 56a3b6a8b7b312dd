/**
 * Blames a test for each error that nothing catches. A rejection counts as under Node: when the microtasks have run
 * and it still has no handler. No listener on `window` can excuse one.
 */
import { kernel } from '../../../sandbox/guest/extension.ts';
import type { Escape } from '../../testing/api.d.ts';
import { EscapedError } from '../errors.ts';
import { fail, state } from './state.ts';
import type { Test } from './tasks.ts';

/** Returns whether it takes the escape, which then fails no test. */
type Catcher = (escape: Escape) => boolean;

const catchers = new Set<Catcher>();
const rejected = new Map<object, { reason: unknown; test: Test | undefined }>();
const timerOwners = new Map<number, Test | undefined>();
/** Set while a timer runs that an earlier test left behind. */
let leftBy: Test | undefined;

const culprit = (): Test | undefined => leftBy ?? state.test;
const beforeNextTask = (run: () => void): void => void kernel.queueTask(run, -Infinity);

export function catchEscapes(catcher: Catcher): () => void {
  catchers.add(catcher);
  return () => void catchers.delete(catcher);
}

function report(escape: Escape, test: Test | undefined, isExcused = false): void {
  const isTaken = [...catchers].reverse().some((catcher) => catcher(escape));
  if (!isTaken && !isExcused) fail(test, new EscapedError(escape.kind, escape.reason));
}

function reportRejections(): void {
  const unhandled = [...rejected.values()];
  rejected.clear();
  for (const { reason, test } of unhandled) report({ kind: 'rejection', reason }, test);
}

kernel.observe((activity) => {
  switch (activity.type) {
    case 'rejected':
      if (rejected.size === 0) beforeNextTask(reportRejections);
      return void rejected.set(activity.promise, { reason: activity.reason, test: culprit() });
    case 'handled':
      return void rejected.delete(activity.promise);
    case 'timer-set':
      return void timerOwners.set(activity.timer.id, culprit());
    case 'timer-fired': {
      const owner = timerOwners.get(activity.timer.id);
      if (!owner?.hasEnded) return;
      leftBy = owner;
      return beforeNextTask(() => (leftBy = undefined));
    }
    case 'uncaught': {
      const { kind, reason } = activity.uncaught;
      activity.uncaught.isClaimed = true;
      if (kind === 'error') report({ kind, reason }, culprit(), activity.uncaught.isExcused);
    }
  }
});
