/** HTML's tracking of rejected promises, fed by the engine's own hook. */
import type { SourcePosition } from '../../types.ts';
import { announce, announceEndOfMicrotasks } from '../activity.ts';
import { expose } from '../bridge.ts';
import { hooks } from '../hooks.ts';
import { queueTask } from '../loop.ts';
import { PromiseRejectionEvent } from '../web/event.ts';
import { dispatchTrusted } from '../web/event-target.ts';
import { currentFrames, framesOf, positionIn, throwPosition } from './stack.ts';
import { concludeUncaught } from './uncaught.ts';

interface Rejection {
  promise: object;
  reason: unknown;
  /** Only for a reason that has no stack of its own. */
  position?: SourcePosition;
}

const unhandled = new Map<object, Rejection>();
const reported = new WeakSet<object>();
let sinceCheckpoint: object[] = [];

function notify(promise: object): void {
  const rejection = unhandled.get(promise);
  if (!rejection) return;
  const { reason } = rejection;
  const event = new PromiseRejectionEvent('unhandledrejection', { promise, reason, cancelable: true });
  const isPrevented = !dispatchTrusted(globalThis, event, true);
  if (unhandled.delete(promise)) reported.add(promise);
  concludeUncaught({
    kind: 'rejection',
    promise,
    reason,
    isPrevented,
    position: positionIn(framesOf(reason)) ?? rejection.position,
  });
}

expose({
  promiseRejected(promise: object, reason: unknown): void {
    const position = Error.isError(reason)
      ? undefined
      : (throwPosition(reason) ?? positionIn(currentFrames(3)));
    unhandled.set(promise, { promise, reason, position });
    sinceCheckpoint.push(promise);
    announce({ type: 'rejected', promise, reason });
  },

  promiseHandled(promise: object, reason: unknown): void {
    unhandled.delete(promise);
    if (reported.delete(promise)) {
      queueTask(() =>
        dispatchTrusted(globalThis, new PromiseRejectionEvent('rejectionhandled', { promise, reason }), true),
      );
    }
    announce({ type: 'handled', promise, reason });
  },

  afterMicrotasks(): void {
    announceEndOfMicrotasks();
    hooks.afterMicrotasks?.();
    if (sinceCheckpoint.length === 0) return;
    const promises = sinceCheckpoint.filter((promise) => unhandled.has(promise));
    sinceCheckpoint = [];
    if (promises.length > 0 && !hooks.takeUncaught) queueTask(() => promises.forEach(notify));
  },
});
