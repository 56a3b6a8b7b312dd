/** What Node does with an error that nothing caught, and with a rejection that nothing handled. */
import { listeningFor } from '../event-promises.ts';
import { inspect } from 'node-inspect-extracted';
import type { Uncaught } from '../../../guest/activity.ts';
import { kernel } from '../../../guest/extension.ts';
import type { TestHost } from '../shared.ts';
import { ending, halt } from './exit.ts';
import { emit, process } from './process.ts';
import { flushOutput } from './stdio.ts';
import { emitWarning } from './warnings.ts';

const HANDLER_FAILED = 7;

const unhandled = new Map<object, Uncaught>();
/** Each reported rejection, with its number. */
const reported = new WeakMap<object, number>();
const handledLate: object[] = [];
let rejections = 0;
let capture: ((error: unknown) => void) | null = null;

Object.assign(process, {
  setUncaughtExceptionCaptureCallback: (callback: typeof capture) => void (capture = callback),
  hasUncaughtExceptionCaptureCallback: () => capture !== null,
});

function positionOf(reason: unknown, frames = kernel.framesOf(reason)): Uncaught['position'] {
  const { file, line = 1, column = 1 } = frames.find(({ functionId }) => functionId !== undefined) ?? {};
  return file === undefined ? kernel.throwPosition(reason) : { file, line, column };
}

function report(uncaught: Uncaught): void {
  flushOutput();
  kernel.concludeUncaught(uncaught);
}

function crash(uncaught: Uncaught): never {
  const wasExiting = ending.isExiting;
  report(uncaught);
  if (wasExiting) return halt(Number(process.exitCode ?? 1));
  process.exitCode = 1;
  return process.exit();
}

export function takeUncaught(uncaught: Uncaught, origin = 'uncaughtException'): void {
  try {
    emit('uncaughtExceptionMonitor', uncaught.reason, origin);
    if (capture || process.listenerCount('uncaughtException') > 0) {
      kernel.concludeUncaught({ ...uncaught, isPrevented: true });
      return void (capture ? capture(uncaught.reason) : emit('uncaughtException', uncaught.reason, origin));
    }
  } catch (reason) {
    report({ kind: 'error', reason, position: positionOf(reason), isPrevented: false });
    halt(HANDLER_FAILED);
  }
  crash(uncaught);
}

class UnhandledPromiseRejection extends Error {
  code = 'ERR_UNHANDLED_REJECTION';
  override name = 'UnhandledPromiseRejection';

  constructor(reason: unknown) {
    const text =
      typeof reason === 'object' && reason
        ? `#<${reason.constructor?.name ?? 'Object'}>`
        : typeof reason === 'string'
          ? reason
          : inspect(reason);
    super(
      `This error originated either by throwing inside of an async function without a catch block, or by rejecting a promise which was not handled with .catch(). The promise rejected with the reason "${text}".`,
    );
  }
}

function raise(uncaught: Uncaught): void {
  const { reason, promise } = uncaught;
  if (process.listenerCount('unhandledRejection') > 0) {
    kernel.concludeUncaught({ ...uncaught, isPrevented: true });
    return kernel.runCallback(() => emit('unhandledRejection', reason, promise));
  }
  const isErrorLike =
    typeof reason === 'object' &&
    reason !== null &&
    (Object.hasOwn(reason, 'stack') || reason instanceof Error);
  takeUncaught(
    isErrorLike ? uncaught : { ...uncaught, reason: new UnhandledPromiseRejection(reason) },
    'unhandledRejection',
  );
}

/** For when the ticks and the microtasks have all run. Returns whether there was anything to report. */
export function processRejections(): boolean {
  const batch = [...unhandled.keys()];
  const late = handledLate.splice(0);
  for (const promise of late) {
    kernel.runCallback(() => {
      if (emit('rejectionHandled', promise)) return;
      const message = `Promise rejection was handled asynchronously (rejection id: ${reported.get(promise)})`;
      emitWarning(message, 'PromiseRejectionHandledWarning');
    });
  }
  for (const promise of batch) {
    const uncaught = unhandled.get(promise);
    if (!unhandled.delete(promise)) continue;
    reported.set(promise, ++rejections);
    raise(uncaught as Uncaught);
  }
  return batch.length + late.length > 0;
}

export function trackRejections(): void {
  kernel.observe((activity) => {
    if (activity.type === 'rejected') {
      const { promise, reason } = activity;
      const position = positionOf(reason) ?? positionOf(reason, kernel.currentFrames(3));
      unhandled.set(promise, { kind: 'rejection', promise, reason, position, isPrevented: false });
    } else if (
      activity.type === 'handled' &&
      !unhandled.delete(activity.promise) &&
      reported.has(activity.promise)
    ) {
      handledLate.push(activity.promise);
    }
  });
}

/** Vitest leaves an escaped error to the program that listens for it. */
export function offerEscapesToListeners({ catchEscapes, canExcuse }: TestHost): void {
  catchEscapes(({ kind, reason }) => {
    const event = kind === 'error' ? 'uncaughtException' : 'unhandledRejection';
    if (kind === 'error') emit('uncaughtExceptionMonitor', reason, event);
    const listeners = (process as NodeJS.EventEmitter).listeners(event);
    if (listeners.length === 0) return false;
    process.nextTick(emit, event, reason, kind === 'error' ? event : undefined);
    return listeners.some((listener) => canExcuse(listener, listeningFor.get(listener)));
  });
}
