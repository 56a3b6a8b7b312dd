/** The listeners of each event target, and the order in which they are called. */
import { bridge, isObject } from '../bridge.ts';
import { eventStates, type Event, type EventState } from './event.ts';

interface Listener {
  type: string;
  callback: object;
  capture: boolean;
  once: boolean;
  passive: boolean;
}

export type Options =
  | boolean
  | { capture?: boolean; once?: boolean; passive?: boolean; signal?: EventTarget & { aborted: boolean } }
  | undefined;

const listenersByTarget = new WeakMap<object, Listener[]>();
export const captures = (options: Options): boolean => Boolean(isObject(options) ? options.capture : options);

function listenersOf(target: object): Listener[] {
  if (!listenersByTarget.has(target)) listenersByTarget.set(target, []);
  return listenersByTarget.get(target) as Listener[];
}

export function removeListeners(target: object, matches: (listener: Listener) => boolean): void {
  listenersByTarget.set(
    target,
    listenersOf(target).filter((listener) => !matches(listener)),
  );
}

export function addListener(target: object, type: string, callback: object, options?: Options): void {
  const { once = false, passive = false, signal } = isObject(options) ? options : {};
  const listener = { type, callback, capture: captures(options), once, passive };
  const isKnown = listenersOf(target).some(
    (other) => other.type === type && other.callback === callback && other.capture === listener.capture,
  );
  if (isKnown || signal?.aborted) return;
  listenersOf(target).push(listener);
  if (signal) addListener(signal, 'abort', () => removeListeners(target, (other) => other === listener));
}

interface Firing {
  isTrusted: boolean;
  /** Then no script is on the stack, so microtasks run after each listener. */
  isFromTask?: boolean;
  /** Deals with what a listener throws. */
  runCallback(callback: () => void): void;
}

/** Returns false if a listener cancelled the event. */
export function dispatch(
  target: object,
  event: Event,
  { isTrusted, isFromTask, runCallback }: Firing,
): boolean {
  const state = eventStates.get(event) as EventState;
  state.isTrusted = isTrusted;
  state.target = state.currentTarget = target;
  const matching = listenersOf(target).filter(({ type }) => type === state.type);
  for (const listener of [
    ...matching.filter(({ capture }) => capture),
    ...matching.filter(({ capture }) => !capture),
  ]) {
    if (state.isStopped) break;
    if (!listenersOf(target).includes(listener)) continue;
    if (listener.once) removeListeners(target, (other) => other === listener);
    const { callback } = listener;
    state.isPassive = listener.passive;
    runCallback(() =>
      typeof callback === 'function'
        ? callback.call(target, event)
        : (callback as { handleEvent?(event: Event): void }).handleEvent?.(event),
    );
    state.isPassive = false;
    if (isFromTask) bridge.runMicrotasks();
  }
  state.currentTarget = null;
  state.isStopped = false;
  return !state.isCancelled;
}
