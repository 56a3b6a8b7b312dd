/** The ways in which a process ends: `exit`, a signal, or having nothing left to do. */
import { kernel } from '../../../guest/extension.ts';
import { codedError, invalidType, outOfRange } from '../errors.ts';
import { afterSystemCalls, hasTicks, runCallback } from '../loop.ts';
import { unreferenced } from '../timers.ts';
import { emit, process } from './process.ts';
import { flushOutput } from './stdio.ts';

export const SIGNALS: Record<string, number> = {
  SIGHUP: 1,
  SIGINT: 2,
  SIGQUIT: 3,
  SIGABRT: 6,
  SIGKILL: 9,
  SIGUSR1: 10,
  SIGUSR2: 12,
  SIGPIPE: 13,
  SIGALRM: 14,
  SIGTERM: 15,
};
const UNSETTLED_AWAIT = 13;

/** What keeps a process alive besides tasks. */
export const handles = { servers: new Set<object>(), connections: new Set<object>() };
export const ending = { isExiting: false, entry: undefined as Promise<unknown> | undefined };

let exitCode: number | undefined;

/** Nothing of the program runs after this, not even a `finally`. */
export function halt(code: number): never {
  flushOutput();
  kernel.callHost('exit', code & 0xff);
  for (;;);
}

export function exit(code?: unknown): never {
  if (code !== undefined) process.exitCode = code as number;
  if (!ending.isExiting) {
    ending.isExiting = true;
    emit('exit', exitCode ?? 0);
  }
  return halt(exitCode ?? 0);
}

function setExitCode(given: unknown): void {
  const code =
    typeof given === 'string' && given !== '' && !Number.isNaN(Number(given))
      ? Number(given)
      : (given ?? undefined);
  if (code !== undefined && typeof code !== 'number') throw invalidType('code', 'of type number', code);
  if (code !== undefined && !Number.isInteger(code)) throw outOfRange('code', 'an integer', code);
  exitCode = code;
}

function kill(pid: unknown, signal: string | number = 'SIGTERM'): true {
  if (typeof pid !== 'number') throw invalidType('pid', 'of type number', pid);
  const [name, number] = Object.entries(SIGNALS).find((entry) => entry.includes(signal)) ?? [];
  if (signal !== 0 && !name) throw codedError(TypeError, 'ERR_UNKNOWN_SIGNAL', `Unknown signal: ${signal}`);
  if (pid !== process.pid)
    throw Object.assign(new Error('kill ESRCH'), { errno: -3, code: 'ESRCH', syscall: 'kill' });
  if (!name || !number) return true;
  if (name === 'SIGKILL' || process.listenerCount(name) === 0) process.reallyExit(128 + number);
  afterSystemCalls(0, () => emit(name, name, number));
  return true;
}

/** A listening server waits for ever, but only what is under way can still make something happen. */
function hasWork(): boolean {
  const isBusy = handles.connections.size > 0;
  const isIdle = ({ id, kind }: { id: number; kind: string }): boolean =>
    (unreferenced.has(id) || kind === 'AbortSignal.timeout') &&
    (kind === 'setInterval' || !(isBusy || handles.servers.size > 0));
  const tasks = kernel.taskCount();
  // Looking through the timers before every task would make many timers slow.
  if (tasks > unreferenced.size + timeoutSignals) return true;
  return tasks > kernel.pendingTimers().filter(isIdle).length;
}

let timeoutSignals = 0;

kernel.observe((activity) => {
  if (activity.type === 'request') handles.connections.add(activity.request);
  if (activity.type === 'response') handles.connections.delete(activity.request);
  if (activity.type === 'timer-set' && activity.timer.kind === 'AbortSignal.timeout') timeoutSignals++;
});

/** Asked before each task. When there is no work, the process ends, unless `beforeExit` makes more. */
export function shouldContinue(): boolean {
  while (!hasWork()) {
    if (handles.servers.size + handles.connections.size > 0) return (flushOutput(), false);
    runCallback(() => emit('beforeExit', exitCode ?? 0));
    do {
      kernel.runMicrotasks();
      kernel.hooks.afterMicrotasks?.();
    } while (hasTicks());
    if (hasWork() || handles.servers.size > 0) continue;
    if (ending.entry && kernel.promiseState(ending.entry) === 0 && exitCode === undefined) {
      console.error('Warning: Detected unsettled top-level await');
      exitCode = UNSETTLED_AWAIT;
    }
    kernel.runCallback(exit);
  }
  return true;
}

Object.defineProperty(process, 'exitCode', { get: () => exitCode, set: setExitCode, enumerable: true });
Object.assign(process, { exit, kill, reallyExit: halt, abort: () => process.reallyExit(134) });

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Node's own types are in this namespace.
  namespace NodeJS {
    interface Process {
      reallyExit(code: number): never;
    }
  }
}
