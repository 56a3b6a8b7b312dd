/** What happens to an error that nothing caught: the `error` event, then the console. */
import type { SourcePosition } from '../../types.ts';
import { announce, type Uncaught } from '../activity.ts';
import { bridge, expose } from '../bridge.ts';
import { inspect } from '../console/inspect.ts';
import { hooks } from '../hooks.ts';
import { now } from '../loop.ts';
import { ErrorEvent } from '../web/event.ts';
import { dispatch } from '../web/listeners.ts';
import { brief, errorHeading } from './describe.ts';
import { networkStages } from './network-failure.ts';
import { framesOf, positionIn, throwPosition } from './stack.ts';

const { then } = Promise.prototype;
/** Set while the `error` event is being dispatched. */
let thrownByListeners: Uncaught[] | undefined;

export function concludeUncaught(uncaught: Uncaught): void {
  announce({ type: 'uncaught', uncaught });
  if (uncaught.isPrevented || uncaught.isClaimed) return;
  const { kind, reason, position } = uncaught;
  const shown = typeof reason === 'string' ? reason : inspect(reason, { isUncaught: true });
  const entry = {
    level: 'error',
    text: `Uncaught ${kind === 'rejection' ? '(in promise) ' : ''}${shown}`,
    time: now(),
    origin: kind === 'rejection' ? 'unhandled-rejection' : 'uncaught',
    position,
  };
  const heading = Error.isError(reason) ? errorHeading(reason) : undefined;
  bridge.callHost('printUncaught', entry, heading, networkStages.get(reason as object));
  announce({ type: 'printed' });
}

function eventText(reason: unknown): string {
  if (Error.isError(reason)) return errorHeading(reason);
  try {
    return String(reason);
  } catch {
    // Its toString threw too; the report must go on.
    return brief(reason);
  }
}

export function reportException(reason: unknown, fallback?: SourcePosition): void {
  const position = positionIn(framesOf(reason)) ?? throwPosition(reason) ?? fallback;
  const uncaught: Uncaught = { kind: 'error', reason, position, isPrevented: false };
  // An error thrown by an error listener fires no event of its own, or there would be no end to it.
  if (thrownByListeners) return void thrownByListeners.push(uncaught);
  const later: Uncaught[] = (thrownByListeners = []);
  const event = new ErrorEvent('error', {
    cancelable: true,
    message: `Uncaught ${eventText(reason)}`,
    filename: position?.file,
    lineno: position?.line,
    colno: position?.column,
    error: reason,
  });
  uncaught.isPrevented = !dispatch(globalThis, event, { isTrusted: true, runCallback });
  thrownByListeners = undefined;
  for (const each of [uncaught, ...later]) (hooks.takeUncaught ?? concludeUncaught)(each);
}

/** Runs a callback as the browser does: what it throws is reported, and the caller goes on. */
export function runCallback(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportException(error);
  }
}

expose({
  scriptThrew: (error: unknown) => reportException(error),
  /** What a package throws is reported once, for the module that imports it. */
  packageStarted: (evaluation: Promise<unknown>) => void then.call(evaluation, undefined, () => {}),
  moduleStarted: (evaluation: Promise<unknown>) =>
    void then.call(evaluation, undefined, (error: unknown) => reportException(error)),
});
