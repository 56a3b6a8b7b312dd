/** Node's queues, on top of the core's tasks and its virtual clock. */
import { kernel } from '../../guest/extension.ts';
import type { Task } from '../../guest/loop.ts';
import { requireFunction } from './errors.ts';

/** Code takes no time, so a chain of immediates would keep every timer waiting. A long one moves the clock. */
const FREE_TURNS = 1000;
const TURNS_PER_MILLISECOND = 10;

let ticks: (() => void)[] = [];
let isRunningTicks = false;
let notBefore = 0;
let turns = 0;

export const hasTicks = (): boolean => ticks.length > 0;

export function nextTick(callback: unknown, ...args: unknown[]): void {
  requireFunction('callback', callback);
  ticks.push(() => callback(...args));
}

export function runTicks(): void {
  if (isRunningTicks) return;
  isRunningTicks = true;
  while (ticks.length > 0) {
    const batch = ticks;
    ticks = [];
    for (const tick of batch) kernel.runCallback(tick);
  }
  isRunningTicks = false;
}

/** Runs a callback of the event loop. Its ticks go before its promises. */
export function runCallback(callback: () => void): void {
  kernel.runCallback(callback);
  runTicks();
}

/** Lets the timers that are due within a millisecond go first, as they do after a script that took that long. */
export function waitForFirstTimers(): void {
  notBefore = kernel.now() + 1;
}

/** Runs `callback` in the next turn of the loop, after the timers that are due. */
export function nextTurn(callback: () => void): Task {
  const now = kernel.now();
  if (now > notBefore) [notBefore, turns] = [now, 0];
  if (++turns > FREE_TURNS && turns % TURNS_PER_MILLISECOND === 0) notBefore = now + 1;
  return kernel.queueTask(() => runCallback(callback), notBefore - now, true);
}

/** Real input and output take a turn of the loop for each system call. */
export function afterSystemCalls(count: number, callback: () => void): void {
  nextTurn(count > 0 ? () => afterSystemCalls(count - 1, callback) : callback);
}
