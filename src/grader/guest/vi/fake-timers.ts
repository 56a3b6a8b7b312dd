/** Vitest's fake-timer calls, over the library that Vitest uses. */
import { withGlobal, type Clock } from '@sinonjs/fake-timers';
import { kernel } from '../../../sandbox/guest/extension.ts';

type Moment = number | string | Date;
type Config = NonNullable<Parameters<ReturnType<typeof withGlobal>['install']>[0]>;

const RealDate = Date;
const FAKED = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'requestAnimationFrame',
  'cancelAnimationFrame',
  'Date',
  'performance',
];

let library: ReturnType<typeof withGlobal> | undefined;
let clock: Clock | undefined;
let isFakingTimers = false;

/** The library yields between timers through `setImmediate`. This one is no timer, and lets replies arrive. */
function loadLibrary(): ReturnType<typeof withGlobal> {
  const setImmediate = (run: () => void): unknown => kernel.queueTask(run, 0, true);
  const own = Object.getOwnPropertyDescriptor(globalThis, 'setImmediate');
  Object.assign(globalThis, { setImmediate });
  const loaded = withGlobal(globalThis);
  if (own) Object.defineProperty(globalThis, 'setImmediate', own);
  else Reflect.deleteProperty(globalThis, 'setImmediate');
  return loaded;
}

function install({ toNotFake = [], toFake, ...config }: Config): void {
  const now = clock && !isFakingTimers ? clock.now : Date.now();
  useRealTimers();
  const names = (toFake ?? FAKED).filter((name) => name in globalThis && !toNotFake.includes(name as never));
  clock = (library ??= loadLibrary()).install({
    now,
    loopLimit: 10_000,
    shouldClearNativeTimers: true,
    ignoreMissingTimers: true,
    ...config,
    toFake: names as Config['toFake'],
  });
}

function useRealTimers(): void {
  clock?.uninstall();
  clock = undefined;
  isFakingTimers = false;
}

function faked(): Clock {
  if (clock && isFakingTimers) return clock;
  throw new Error(
    'A function to advance timers was called but the timers APIs are not mocked. Call `vi.useFakeTimers()` in the test file first.',
  );
}

export const waitingFakeTimers = (): number => (isFakingTimers ? faked().countTimers() : 0);

/** Each of these returns `vi`, or a promise of it. */
export const timerActions = {
  useFakeTimers(config: Config = {}): void {
    install(config);
    isFakingTimers = true;
  },
  useRealTimers,
  setSystemTime(moment: Moment): void {
    const now = new RealDate(moment).getTime();
    if (clock) clock.setSystemTime(now);
    else install({ now, toFake: ['Date'] });
  },
  advanceTimersByTime: (ms: number) => faked().tick(ms),
  advanceTimersByTimeAsync: async (ms: number) => faked().tickAsync(ms),
  advanceTimersToNextTimer: () => (faked().next(), faked().tick(0)),
  advanceTimersToNextTimerAsync: async () => (await faked().nextAsync(), faked().tick(0)),
  advanceTimersToNextFrame: () => faked().runToFrame(),
  runAllTimers: () => faked().runAll(),
  runAllTimersAsync: async () => faked().runAllAsync(),
  runOnlyPendingTimers: () => faked().runToLast(),
  runOnlyPendingTimersAsync: async () => faked().runToLastAsync(),
  runAllTicks: () => faked().runMicrotasks(),
  clearAllTimers: () => isFakingTimers && faked().reset(),
};

export const timerQueries = {
  isFakeTimers: (): boolean => isFakingTimers,
  getTimerCount: (): number => faked().countTimers(),
  getMockedSystemTime: (): Date | null => (clock ? new RealDate(clock.now) : null),
  getRealSystemTime: (): number => RealDate.now(),
};
