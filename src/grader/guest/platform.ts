/** `faultline/testing` inside the sandbox, whose clock and network are simulated already. */
import { fn } from '@vitest/spy';
import type { Activity } from '../../sandbox/guest/activity.ts';
import { kernel } from '../../sandbox/guest/extension.ts';
import { announceCalls } from '../testing/intercept.ts';
import type { Platform } from '../testing/platform.ts';
import { generated } from './generated.ts';
import { test } from './runner/declare.ts';
import { catchEscapes } from './runner/escapes.ts';
import { runningTest, state } from './runner/state.ts';
import type { Callback } from './runner/tasks.ts';
import { unlessStalled } from './runner/waits.ts';
import { recorded } from './story/calls.ts';
import { isRecording } from './story/journal.ts';
import { restartStory } from './story/recorder.ts';
import { timerQueries } from './vi/fake-timers.ts';
import { guardMock, unguardedMock } from './vi/guard-mock.ts';

const { fetch } = globalThis;
let hasOwnNetwork = false;
const observers = new Set<(activity: Activity) => void>();

kernel.observe((activity) => {
  if (observers.size > 0) for (const observer of observers) observer(activity);
});

function atTestEnd(cleanup: () => void): void {
  runningTest('A function of faultline/testing');
  state.cleanups.push(cleanup);
}

export const sandboxPlatform: Platform = {
  loop: kernel,
  mock: (implementation, onCall) =>
    guardMock(announceCalls(unguardedMock(fn(implementation)) as Callback, onCall)),
  isFakeTimers: timerQueries.isFakeTimers,
  unlessStalled,
  restartStory() {
    restartStory();
    kernel.announce({ type: 'next-run' });
  },
  generated,
  test: (name, body) => void (test as Callback)(name, body),
  told: (name, fn) => (isRecording() ? recorded(['test', name], fn) : fn),

  catchEscapes(onEscape) {
    const stop = catchEscapes((escape) => {
      onEscape(escape);
      return true;
    });
    // In case the test is given up first.
    atTestEnd(stop);
    return stop;
  },

  useVirtualClock() {
    atTestEnd(() => (state.hasInstantWaits = false));
    state.hasInstantWaits = true;
  },

  observe(observer) {
    atTestEnd(() => observers.delete(observer));
    observers.add(observer);
  },

  useNetwork(script) {
    const replaced = globalThis.fetch;
    // Generated cases set a network hundreds of times in one test.
    if (!hasOwnNetwork || replaced !== fetch)
      atTestEnd(() => {
        kernel.setNetwork();
        globalThis.fetch = replaced;
        hasOwnNetwork = false;
      });
    hasOwnNetwork = true;
    kernel.setNetwork(script);
    globalThis.fetch = fetch;
  },
};
