import type { TimerInfo } from '../../sandbox/guest/activity.ts';

export interface EventLoop {
  now(): number;
  /** A late task goes after the others that are due at the same time. */
  queueTask(run: () => void, delay?: number, isLate?: boolean): unknown;
  nextTaskDue(): number | undefined;
  pendingTimers(): TimerInfo[];
}

/** Ends the wait for work that keeps making more, such as a poll. */
const MAX_ROUNDS = 100;

const { clearInterval } = globalThis;

const afterTasks = (loop: EventLoop, delay: number): Promise<void> =>
  new Promise((resolve) => loop.queueTask(resolve, delay, true));

/** Lets all that can happen without the clock moving happen. */
export async function settle(loop: EventLoop): Promise<void> {
  let rounds = 0;
  do await afterTasks(loop, 0);
  while (++rounds < MAX_ROUNDS && (loop.nextTaskDue() ?? Infinity) <= loop.now());
}

/**
 * Runs what a finished test left behind, to see whether it fails. Right answers leave intervals and
 * `AbortSignal.timeout` behind too, so those never fire.
 */
export async function drain(
  loop: EventLoop,
  horizon = Infinity,
  stopInterval: (id: number) => void = clearInterval,
): Promise<void> {
  const end = loop.now() + horizon;
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    await settle(loop);
    const timers = loop.pendingTimers();
    for (const { id, kind } of timers) if (kind === 'setInterval') stopInterval(id);
    const due = loop.nextTaskDue();
    if (due === undefined || due > end) return;
    if (timers.some((timer) => timer.kind === 'AbortSignal.timeout' && timer.due <= due)) return;
    await afterTasks(loop, due - loop.now());
  }
}

/** Runs all that is left, `AbortSignal.timeout` included, so that nothing of one case falls into the next. */
export async function runOut(loop: EventLoop): Promise<void> {
  let due: number | undefined = loop.now();
  for (let rounds = 0; due !== undefined && rounds < MAX_ROUNDS; rounds++) {
    await afterTasks(loop, due - loop.now());
    for (const { id, kind } of loop.pendingTimers()) if (kind === 'setInterval') globalThis.clearInterval(id);
    due = loop.nextTaskDue();
  }
}
