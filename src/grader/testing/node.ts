/** `faultline/testing` under real Vitest. */
import { onTestFinished, test, vi } from 'vitest';
import { createTesting } from './create.ts';
import { drain } from './event-loop.ts';
import { announceCalls } from './intercept.ts';
import { catchEscapes } from './node/escapes.ts';
import { createFetch, PageRequest } from './node/fetch.ts';
import { VirtualLoop } from './node/loop.ts';
import { recordedCases } from './node/recorded-cases.ts';
import { replaceProperties, timeGlobals } from './node/time-globals.ts';

/** What the running test has set up. */
interface Session {
  loop: VirtualLoop;
  hasClock: boolean;
  undo: (() => void)[];
}

let session: Session | undefined;

function currentSession(): Session {
  if (session) return session;
  const started: Session = { loop: new VirtualLoop(vi.isFakeTimers), hasClock: false, undo: [] };
  onTestFinished(async ({ task }) => {
    const { loop, hasClock, undo } = started;
    // Fake timers that were installed over this clock must come off first.
    if (hasClock) vi.useRealTimers();
    if (hasClock && task.result?.state === 'pass') await drain(loop, Infinity, (id) => loop.clearTimer(id));
    loop.stop();
    for (const step of undo.reverse()) step();
    session = undefined;
  });
  return (session = started);
}

export const { cases, network, record, sweep, uncaught, invariant, noTimersLeft, paired, reachesCaller } =
  createTesting({
    get loop() {
      return currentSession().loop;
    },
    mock: (implementation, onCall) => announceCalls(vi.fn(implementation), onCall),
    isFakeTimers: vi.isFakeTimers,
    observe: (observer) => currentSession().loop.observe(observer),
    catchEscapes(onEscape) {
      const stop = catchEscapes(onEscape);
      // In case the test times out first.
      currentSession().undo.push(stop);
      return stop;
    },
    test,
    // Vitest tells no stories, sets no allowance and records nothing.
    told: (_, fn) => fn,
    restartStory() {},
    generated: {
      assignment: recordedCases,
      keep() {},
      startCase() {},
      renewAllowance() {},
      refuseCrash() {},
    },
    // Vitest's timeout ends such a test.
    unlessStalled: (promise) => promise,

    useVirtualClock() {
      const current = currentSession();
      if (!current.hasClock) current.undo.push(...timeGlobals(current.loop));
      current.hasClock = true;
    },

    useNetwork(script) {
      const { loop, undo } = currentSession();
      undo.push(replaceProperties(globalThis, { fetch: createFetch(script, loop), Request: PageRequest }));
    },
  });
