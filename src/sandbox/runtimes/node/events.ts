/** `EventEmitter`. It is a plain function with a plain prototype, since libraries call it and copy its methods. */
import { inspect } from 'node-inspect-extracted';
import type { EventEmitter as NodeEmitter } from 'node:events';
import { codedError, invalidType, outOfRange, requireFunction } from './errors.ts';
import { nextTick } from './loop.ts';

type Name = string | symbol;
type Listener = ((...args: unknown[]) => unknown) & { listener?: Listener };

interface State {
  _events?: Record<Name, Listener | (Listener[] & { warned?: boolean }) | undefined>;
  _eventsCount: number;
  _maxListeners?: number;
  [CAPTURES]?: boolean;
}
type Emitter = State & NodeEmitter;

/** Unused here, but shown when Node prints an emitter. */
const SHAPE_MODE = Symbol('shapeMode');
const CAPTURES = Symbol('kCapture');
const errorMonitor = Symbol('events.errorMonitor');
const captureRejectionSymbol = Symbol.for('nodejs.rejection');

const statics = { errorMonitor, captureRejectionSymbol, defaultMaxListeners: 10, captureRejections: false };

/** `process` is an emitter itself, so it hands its `emitWarning` over later. */
export const leakReporter = { warn: (_warning: Error): void => {} };

const Emitter = Object.assign(function EventEmitter(this: State, options?: { captureRejections?: boolean }) {
  if (!Object.hasOwn(this, '_events')) Object.assign(this, { _events: Object.create(null), _eventsCount: 0 });
  Object.assign(this, { _maxListeners: this._maxListeners, [SHAPE_MODE]: false });
  this[CAPTURES] = options?.captureRejections ?? Emitter.captureRejections;
}, statics);

const listenersOf = (emitter: State, name: Name): Listener[] => [emitter._events?.[name] ?? []].flat();

function store(emitter: State, name: Name, listeners: Listener[]): void {
  const events = (emitter._events ??= Object.create(null) as NonNullable<State['_events']>);
  const { warned } = (events[name] ?? {}) as { warned?: boolean };
  if (listeners.length === 0) Reflect.deleteProperty(events, name);
  else events[name] = listeners.length === 1 ? listeners[0] : Object.assign(listeners, warned && { warned });
  emitter._eventsCount = Reflect.ownKeys(events).length;
}

function warnOfLeak(emitter: Emitter, name: Name): void {
  const listeners = emitter._events?.[name];
  const most = emitter._maxListeners ?? Emitter.defaultMaxListeners;
  if (!Array.isArray(listeners) || listeners.warned || most === 0 || listeners.length <= most) return;
  listeners.warned = true;
  const count = listeners.length;
  const message = `Possible EventEmitter memory leak detected. ${count} ${String(name)} listeners added to ${inspect(emitter, { depth: -1 })}. MaxListeners is ${most}. Use emitter.setMaxListeners() to increase limit`;
  leakReporter.warn(
    Object.assign(new Error(message), { name: 'MaxListenersExceededWarning', emitter, type: name, count }),
  );
}

function add(emitter: Emitter, name: Name, listener: Listener, isFirst: boolean): Emitter {
  requireFunction('listener', listener);
  if (emitter._events?.newListener) emitter.emit('newListener', name, listener.listener ?? listener);
  const others = listenersOf(emitter, name);
  store(emitter, name, isFirst ? [listener, ...others] : [...others, listener]);
  warnOfLeak(emitter, name);
  return emitter;
}

function onlyOnce(emitter: Emitter, name: Name, listener: Listener): Listener {
  requireFunction('listener', listener);
  let hasFired = false;
  const onceWrapper = (...args: unknown[]): unknown => {
    if (hasFired) return undefined;
    hasFired = true;
    emitter.removeListener(name, onceWrapper);
    return listener.apply(emitter, args);
  };
  return Object.assign(onceWrapper, { listener });
}

function captureRejection(emitter: Emitter, result: unknown, name: Name, args: unknown[]): void {
  const report = (error: Error): void => {
    const handler: unknown = Reflect.get(emitter, captureRejectionSymbol);
    if (typeof handler === 'function') return void handler.call(emitter, error, name, ...args);
    // Or an error listener that rejects would be called for ever.
    emitter[CAPTURES] = false;
    try {
      emitter.emit('error', error);
    } finally {
      emitter[CAPTURES] = true;
    }
  };
  (result as Partial<Promise<unknown>>).then?.(undefined, (error) => nextTick(report, error));
}

const methods: ThisType<Emitter> & Record<string, unknown> = {
  emit(name: Name, ...args: unknown[]): boolean {
    if (name === 'error' && this._events?.[errorMonitor]) this.emit(errorMonitor, ...args);
    const stored = this._events?.[name];
    if (!stored && name === 'error') {
      const [context] = args;
      if (context instanceof Error) throw context;
      throw codedError(Error, 'ERR_UNHANDLED_ERROR', `Unhandled error. (${inspect(context)})`, { context });
    }
    if (!stored) return false;
    for (const listener of Array.isArray(stored) ? stored : [stored]) {
      const result = listener.apply(this, args);
      if (result && this[CAPTURES]) captureRejection(this, result, name, args);
    }
    return true;
  },
  addListener(name: Name, listener: Listener) {
    return add(this, name, listener, false);
  },
  prependListener(name: Name, listener: Listener) {
    return add(this, name, listener, true);
  },
  once(name: Name, listener: Listener) {
    return this.on(name, onlyOnce(this, name, listener));
  },
  prependOnceListener(name: Name, listener: Listener) {
    return this.prependListener(name, onlyOnce(this, name, listener));
  },
  removeListener(name: Name, listener: Listener) {
    requireFunction('listener', listener);
    const listeners = listenersOf(this, name);
    const index = listeners.findLastIndex((each) => each === listener || each.listener === listener);
    if (index < 0) return this;
    store(this, name, listeners.toSpliced(index, 1));
    if (this._events?.removeListener) this.emit('removeListener', name, listener.listener ?? listener);
    return this;
  },
  removeAllListeners(name?: Name) {
    for (const each of name === undefined ? this.eventNames() : [name])
      for (const listener of listenersOf(this, each).reverse()) this.removeListener(each, listener);
    return this;
  },
  listeners(name: Name) {
    return listenersOf(this, name).map((each) => each.listener ?? each);
  },
  rawListeners(name: Name) {
    return listenersOf(this, name);
  },
  listenerCount(name: Name, listener?: Listener) {
    return this.listeners(name).filter((each) => !listener || each === listener).length;
  },
  eventNames() {
    return Reflect.ownKeys(this._events ?? {});
  },
  setMaxListeners(count: unknown) {
    if (typeof count !== 'number') throw invalidType('setMaxListeners', 'of type number', count);
    if (!(count >= 0)) throw outOfRange('setMaxListeners', '>= 0', count);
    this._maxListeners = count;
    return this;
  },
  getMaxListeners() {
    return this._maxListeners ?? Emitter.defaultMaxListeners;
  },
};

Object.assign(Emitter.prototype, methods, { on: methods.addListener, off: methods.removeListener });

export const EventEmitter = Object.assign(Emitter, {
  EventEmitter: Emitter,
}) as unknown as typeof NodeEmitter;
