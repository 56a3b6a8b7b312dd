import { LIMITS } from '../../limits.ts';
import { announce, type TimerInfo } from '../activity.ts';
import { bridge } from '../bridge.ts';
import { resolveFrames, type CallSite } from '../errors/frames.ts';
import { currentCallSites, positionIn } from '../errors/stack.ts';
import { runCallback } from '../errors/uncaught.ts';
import { hooks } from '../hooks.ts';
import { cancelTask, queueTask, type Task } from '../loop.ts';
import { failedToExecute, requireArguments } from './idl.ts';

const nativeQueueMicrotask = globalThis.queueMicrotask;
const evaluateGlobally = eval;
const UNCLAMPED_NESTING = 6;
const CLAMPED_DELAY = 4;

const timers = new Map<number, { info: TimerInfo; task: Task }>();
let lastId = 0;
let callbacksRun = 0;
/** How many timers deep the running task is. Its microtasks count as part of it. */
let nesting = 0;

export const pendingTimers = (): TimerInfo[] => [...timers.values()].map(({ info }) => info);

function schedule(info: Omit<TimerInfo, 'due'>, callback: () => void, callSites: CallSite[]): void {
  const level = nesting + 1;
  const delay =
    level > UNCLAMPED_NESTING && info.kind !== 'AbortSignal.timeout' && !hooks.hasExactTimers
      ? Math.max(info.delay, CLAMPED_DELAY)
      : info.delay;
  const task = queueTask(() => {
    if (!hooks.hasEndlessTimers && ++callbacksRun > LIMITS.timerCallbacks) {
      return void bridge.callHost(
        'outOfTimers',
        info.kind,
        positionIn(resolveFrames({ callSites, limit: 10, resumed: undefined })),
      );
    }
    timers.delete(info.id);
    announce({ type: 'timer-fired', timer });
    nesting = level;
    if (info.kind === 'setInterval') schedule(info, callback, callSites);
    runCallback(callback);
    bridge.runMicrotasks();
    nesting = 0;
  }, delay);
  const timer = { ...info, due: task.due };
  timers.set(info.id, { info: timer, task });
  announce({ type: 'timer-set', timer });
}

export function startTimer(kind: TimerInfo['kind'], callback: () => void, delay: number): number {
  // Only a timer that may meet the limit needs to know where it was set.
  const mayMeetLimit = kind === 'setInterval' || callbacksRun + timers.size >= LIMITS.timerCallbacks - 100;
  schedule({ id: ++lastId, kind, delay }, callback, mayMeetLimit ? currentCallSites() : []);
  return lastId;
}

const starter =
  (kind: 'setTimeout' | 'setInterval') =>
  (...given: unknown[]): number => {
    requireArguments(failedToExecute(kind, 'Window'), 1, given.length);
    const [handler, delay, ...args] = given;
    const source = typeof handler === 'function' ? '' : `${handler}`;
    const callback =
      typeof handler === 'function'
        ? () => Reflect.apply(handler, globalThis, args)
        : () => evaluateGlobally(source);
    // A delay is a 32-bit integer, so one of 2 ** 31 or more overflows and fires at once.
    return startTimer(kind, callback, Math.max((delay as number) | 0, 0));
  };

const clearer =
  () =>
  (id: unknown): void => {
    const timer = timers.get(Number(id));
    if (!timer || timer.info.kind === 'AbortSignal.timeout') return;
    cancelTask(timer.task);
    timers.delete(timer.info.id);
    announce({ type: 'timer-cleared', timer: timer.info });
  };

export const timerFunctions = {
  setTimeout: starter('setTimeout'),
  setInterval: starter('setInterval'),
  clearTimeout: clearer(),
  clearInterval: clearer(),
  queueMicrotask(...args: unknown[]): void {
    const prefix = failedToExecute('queueMicrotask', 'Window');
    requireArguments(prefix, 1, args.length);
    const [callback] = args;
    if (typeof callback !== 'function')
      throw new TypeError(`${prefix}parameter 1 is not of type 'Function'.`);
    nativeQueueMicrotask(() => runCallback(callback as () => void));
  },
};
