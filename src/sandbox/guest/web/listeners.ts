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

export interface Firing {
  isTrusted: boolean;
  /** Then no script is on the stack, so microtasks run after each listener. */
  isFromTask?: boolean;
  /** Deals with what a listener throws. */
  runCallback(callback: () => void): void;
}

/** Calls either the capturing listeners of one target, or its others. */
export function callListeners(target: object, event: Event, capture: boolean, firing: Firing): void {
  const state = eventStates.get(event) as EventState;
  const listeners = listenersByTarget.get(target);
  if (!listeners || state.isContained) return;
  state.currentTarget = target;
  for (const listener of listeners.filter((each) => each.type === state.type && each.capture === capture)) {
    if (state.isStopped) break;
    if (!listenersOf(target).includes(listener)) continue;
    if (listener.once) removeListeners(target, (other) => other === listener);
    const { callback } = listener;
    state.isPassive = listener.passive;
    firing.runCallback(() =>
      typeof callback === 'function'
        ? callback.call(target, event)
        : (callback as { handleEvent?(event: Event): void }).handleEvent?.(event),
    );
    state.isPassive = false;
    if (firing.isFromTask) bridge.runMicrotasks();
  }
}

/** The page runtime replaces this, to take an event through its tree. */
export const routing = {
  deliver(target: object, event: Event, state: EventState, firing: Firing): void {
    state.phase = 2;
    for (const capture of [true, false]) callListeners(target, event, capture, firing);
  },
};

/** Returns false if a listener cancelled the event. */
export function dispatch(target: object, event: Event, firing: Firing): boolean {
  const state = eventStates.get(event) as EventState;
  state.isTrusted = firing.isTrusted;
  state.target = target;
  routing.deliver(target, event, state, firing);
  state.currentTarget = null;
  state.phase = 0;
  state.isStopped = state.isContained = false;
  return !state.isCancelled;
}
