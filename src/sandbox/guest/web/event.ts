import { now } from '../loop.ts';
import { failedToConstruct, requireArguments } from './idl.ts';

export interface EventState {
  type: string;
  /** The members of the constructor's second argument. */
  init: Record<string, unknown>;
  timeStamp: number;
  target: object | null;
  currentTarget: object | null;
  isTrusted: boolean;
  isCancelled: boolean;
  /** No further listener is called. */
  isStopped: boolean;
  /** No further target is visited. */
  isContained?: boolean;
  phase?: number;
  /** Made by `document.createEvent`, and not yet given a type. */
  isBlank?: boolean;
  isPassive: boolean;
}

export const eventStates = new WeakMap<object, EventState>();

const stateOf = (event: object): EventState => eventStates.get(event) as EventState;

export class Event {
  constructor(...args: [type: string, init?: object]) {
    requireArguments(failedToConstruct(new.target.name), 1, args.length);
    const flags = { isTrusted: false, isCancelled: false, isStopped: false, isPassive: false };
    eventStates.set(this, {
      type: `${args[0]}`,
      init: { ...args[1] },
      timeStamp: now(),
      target: null,
      currentTarget: null,
      ...flags,
    });
    Object.defineProperty(this, 'isTrusted', { get: () => stateOf(this).isTrusted, enumerable: true });
  }

  get type(): string {
    return stateOf(this).type;
  }
  get target(): object | null {
    return stateOf(this).target;
  }
  get currentTarget(): object | null {
    return stateOf(this).currentTarget;
  }
  get eventPhase(): number {
    return stateOf(this).phase ?? 0;
  }
  get bubbles(): boolean {
    return Boolean(stateOf(this).init.bubbles);
  }
  get cancelable(): boolean {
    return Boolean(stateOf(this).init.cancelable);
  }
  get composed(): boolean {
    return Boolean(stateOf(this).init.composed);
  }
  get defaultPrevented(): boolean {
    return stateOf(this).isCancelled;
  }
  get timeStamp(): number {
    return stateOf(this).timeStamp;
  }

  preventDefault(): void {
    const state = stateOf(this);
    if (state.init.cancelable && !state.isPassive) state.isCancelled = true;
  }

  stopPropagation(): void {
    stateOf(this).isContained = true;
  }

  stopImmediatePropagation(): void {
    stateOf(this).isStopped = true;
  }
}

export class CustomEvent extends Event {
  get detail(): unknown {
    return stateOf(this).init.detail ?? null;
  }
}

export class ErrorEvent extends Event {
  get message(): string {
    return `${stateOf(this).init.message ?? ''}`;
  }
  get filename(): string {
    return `${stateOf(this).init.filename ?? ''}`;
  }
  get lineno(): number {
    return Number(stateOf(this).init.lineno ?? 0);
  }
  get colno(): number {
    return Number(stateOf(this).init.colno ?? 0);
  }
  get error(): unknown {
    return stateOf(this).init.error;
  }
}

export class PromiseRejectionEvent extends Event {
  get promise(): unknown {
    return stateOf(this).init.promise;
  }
  get reason(): unknown {
    return stateOf(this).init.reason;
  }
}
