/** `faultline/testing` inside the sandbox, whose clock and network are simulated already. */
import { fn } from '@vitest/spy';
import type { Activity } from '../../sandbox/guest/activity.ts';
import { kernel } from '../../sandbox/guest/extension.ts';
import { announceCalls } from '../testing/intercept.ts';
import type { Platform } from '../testing/platform.ts';
import { catchEscapes } from './runner/escapes.ts';
import { runningTest, state } from './runner/state.ts';
import type { Callback } from './runner/tasks.ts';
import { unlessStalled } from './runner/waits.ts';
import { timerQueries } from './vi/fake-timers.ts';
import { guardMock, unguardedMock } from './vi/guard-mock.ts';

const { fetch } = globalThis;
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
    atTestEnd(() => {
      kernel.setNetwork();
      globalThis.fetch = replaced;
    });
    kernel.setNetwork(script);
    globalThis.fetch = fetch;
  },
};
