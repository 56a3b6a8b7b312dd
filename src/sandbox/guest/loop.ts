/** The task queue and the virtual clock. Time moves only when the next task is due later. */
import { expose } from './bridge.ts';
import { hooks } from './hooks.ts';

export interface Task {
  due: number;
  run(): void;
  /** Goes after other tasks due at the same time, as anything from a real network does. */
  isLate: boolean;
  isDelayed: boolean;
}

const FIXED_EPOCH = Date.UTC(2026, 0, 15, 9);
const MOST_TIMERS_AHEAD = 3;
const READS_BEFORE_DRIFT = 1000;
const READS_PER_MILLISECOND = 20;

/** Sorted so that the next task is last. */
const tasks: Task[] = [];
let time = 0;
let epoch = FIXED_EPOCH;
let reads = 0;
let immediateTasks = 0;
let timersAhead = 0;

const isImmediate = ({ isDelayed, isLate }: Task): boolean => !isDelayed && !isLate;

export const now = (): number => time;
export const timeOrigin = (): number => epoch;

export function setTimeOrigin(milliseconds: number): void {
  epoch = milliseconds;
}

/** For a clock that follows real time. It never goes back. */
export function advanceClock(to: number): void {
  time = Math.max(time, to);
}

/** The clock as a program reads it. It creeps forward under a busy wait, which would otherwise never end. */
export function readClock(): number {
  if (++reads > READS_BEFORE_DRIFT && reads % READS_PER_MILLISECOND === 0) time++;
  return time;
}

export function queueTask(run: () => void, delay = 0, isLate = false): Task {
  const task = { due: time + delay, run, isLate, isDelayed: delay > 0 };
  let low = 0;
  let high = tasks.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = tasks[middle] as Task;
    if (other.due > task.due || (other.due === task.due && other.isLate && !isLate)) low = middle + 1;
    else high = middle;
  }
  tasks.splice(low, 0, task);
  if (isImmediate(task)) immediateTasks++;
  return task;
}

export function cancelTask(task: Task): void {
  const index = tasks.lastIndexOf(task);
  if (index < 0) return;
  tasks.splice(index, 1);
  if (isImmediate(task)) immediateTasks--;
}

export const taskCount = (): number => tasks.length;
export const nextTaskDue = (): number | undefined => tasks.at(-1)?.due;

/** Chrome lets a task with no delay go next once three timers have kept it waiting. */
function takeNextTask(): Task | undefined {
  const waiting = tasks.at(-1)?.isDelayed && immediateTasks > 0 ? tasks.findLastIndex(isImmediate) : -1;
  timersAhead = waiting < 0 ? 0 : timersAhead + 1;
  if (timersAhead <= MOST_TIMERS_AHEAD) return tasks.pop();
  timersAhead = 0;
  return tasks.splice(waiting, 1)[0];
}

function runNextTask(): boolean {
  if (hooks.shouldContinue?.() === false) return false;
  const task = takeNextTask();
  if (!task) return false;
  if (isImmediate(task)) immediateTasks--;
  if (task.due > time) time = task.due;
  reads = 0;
  task.run();
  return true;
}

expose({ runNextTask, readDate: () => epoch + readClock() });
