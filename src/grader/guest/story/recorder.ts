/** Records a failed test as it is run a second time. In the run that gives the verdict, none of this is active. */
import { AssertionError } from 'chai';
import type { Activity } from '../../../sandbox/guest/activity.ts';
import { kernel } from '../../../sandbox/guest/extension.ts';
import type { StorySettings } from '../../diagnosis/events.ts';
import { callHooks, forgetPendingCalls, noteSettledCalls } from './calls.ts';
import { errorHooks, forgetErrors, noteSlip, noteUnhandledPromises, trackRejection } from './error-paths.ts';
import { isRecording, journal, note } from './journal.ts';

let lastChecked = '';

function checking(text: string, value: unknown): unknown {
  lastChecked = text;
  return value;
}

export const storyHooks = Object.freeze({ ...callHooks, ...errorHooks, checking });

const ownTimers = new Set<number>();

function observe(activity: Activity): void {
  if (!isRecording()) return;
  switch (activity.type) {
    case 'engine-error':
      return noteSlip(activity.error);
    case 'rejected':
    case 'handled':
      return trackRejection(activity.promise, activity.type === 'handled');
    case 'timer-set': {
      const caller = kernel.currentFrames(3).find(({ file }) => file);
      // The timer of an `AbortSignal.timeout` fires whether or not anything still waits.
      if (activity.timer.kind !== 'AbortSignal.timeout' && caller?.file === journal.settings?.tested)
        ownTimers.add(activity.timer.id);
      return;
    }
    case 'timer-fired':
      if (ownTimers.has(activity.timer.id)) note(() => ({ type: 'timer', delay: activity.timer.delay }));
  }
}

export function startStory(settings: StorySettings): void {
  journal.settings = settings;
  kernel.observe(observe);
  kernel.afterMicrotasks(noteSettledCalls);
}

export function restartStory(): void {
  if (!journal.settings) return;
  Object.assign(journal, { count: 0, startedAt: kernel.now() });
  forgetPendingCalls();
  forgetErrors();
  note(() => ({ type: 'restart' }));
}

/** A story ends at the first failure. */
export function endStory(failure: unknown): void {
  noteSettledCalls();
  if (lastChecked && failure instanceof AssertionError) note(() => ({ type: 'checked', text: lastChecked }));
  noteUnhandledPromises();
  journal.settings = undefined;
}
