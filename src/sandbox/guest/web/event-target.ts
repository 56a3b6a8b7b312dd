import { isObject } from '../bridge.ts';
import { runCallback } from '../errors/uncaught.ts';
import { browserException } from './dom-exception.ts';
import { ErrorEvent, eventStates, type Event } from './event.ts';
import { failedToExecute, requireArguments } from './idl.ts';
import { addListener, captures, dispatch, removeListeners, type Options } from './listeners.ts';

/** Fires an event as the browser itself. Returns false if a listener cancelled it. */
export function dispatchTrusted(target: object, event: Event, isFromTask = false): boolean {
  return dispatch(target, event, { isTrusted: true, isFromTask, runCallback });
}

export class EventTarget {
  addEventListener(...args: [type: string, callback: unknown, options?: Options]): void {
    const prefix = failedToExecute('addEventListener', 'EventTarget');
    requireArguments(prefix, 2, args.length);
    const [type, callback, options] = args;
    if (callback === null || callback === undefined) return;
    if (!isObject(callback)) throw new TypeError(`${prefix}parameter 2 is not of type 'Object'.`);
    if (isObject(options) && options.signal !== undefined && !(options.signal instanceof EventTarget))
      throw new TypeError(
        `${prefix}Failed to read the 'signal' property from 'AddEventListenerOptions': Failed to convert value to 'AbortSignal'.`,
      );
    addListener(this ?? globalThis, `${type}`, callback, options);
  }

  removeEventListener(...args: [type: string, callback: unknown, options?: Options]): void {
    requireArguments(failedToExecute('removeEventListener', 'EventTarget'), 2, args.length);
    const [type, callback, options] = args;
    removeListeners(
      this ?? globalThis,
      (listener) =>
        listener.type === `${type}` &&
        listener.callback === callback &&
        listener.capture === captures(options),
    );
  }

  dispatchEvent(...args: [event: Event]): boolean {
    const prefix = failedToExecute('dispatchEvent', 'EventTarget');
    requireArguments(prefix, 1, args.length);
    const state = eventStates.get(args[0]);
    if (!state) throw new TypeError(`${prefix}parameter 1 is not of type 'Event'.`);
    if (state.isBlank)
      throw browserException(`${prefix}The event provided is uninitialized.`, 'InvalidStateError');
    if (state.currentTarget)
      throw browserException(`${prefix}The event is already being dispatched.`, 'InvalidStateError');
    return dispatch(this ?? globalThis, args[0], { isTrusted: false, runCallback });
  }
}

/** Defines `on<type>`: a listener that takes its place in line when it is first set. */
export function defineEventHandler(owner: object, type: string): void {
  const handlers = new WeakMap<object, object>();
  function listener(this: object, event: Event): void {
    const handler = handlers.get(this);
    if (typeof handler !== 'function') return;
    if (this === globalThis && event instanceof ErrorEvent && type === 'error') {
      if (handler.call(this, event.message, event.filename, event.lineno, event.colno, event.error) === true)
        event.preventDefault();
    } else if (handler.call(this, event) === false) {
      event.preventDefault();
    }
  }
  Object.defineProperty(owner, `on${type}`, {
    get(this: object | undefined): object | null {
      return handlers.get(this ?? globalThis) ?? null;
    },
    set(this: object | undefined, handler: unknown): void {
      const target = this ?? globalThis;
      if (isObject(handler)) {
        handlers.set(target, handler);
        addListener(target, type, listener);
      } else {
        handlers.delete(target);
        removeListeners(target, ({ callback }) => callback === listener);
      }
    },
    enumerable: true,
    configurable: true,
  });
}
