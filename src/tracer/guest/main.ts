/** The recorder: what the code inserted by the trace pass calls. */
import { kernel } from '../../sandbox/guest/extension.ts';
import { isReactProbing } from '../../sandbox/guest/react-probe.ts';
import { RECORDER } from '../protocol.ts';
import { record, sendFrom, type GuestFrame } from './channel.ts';
import { catchUp, followReaction } from './reactions.ts';
import { classOf, show } from './show.ts';
import { describeRaised, describeThrown, idOf } from './thrown.ts';
import { watchRuntime } from './watch-runtime.ts';

let lastFrameId = 0;

const isPromise = (value: unknown): value is object => classOf(value) === 'Promise';

function passing<T>(value: T, report: () => void): T {
  record(() => {
    catchUp();
    report();
  });
  return value;
}

const recorder = {
  enter(point: number, count: number, read: GuestFrame['read']): GuestFrame {
    const frame = { id: ++lastFrameId, count, read, chaining: undefined, isHidden: isReactProbing() };
    return passing(frame, () => sendFrom(frame, 'enter', point));
  },

  reach(frame: GuestFrame, point: number, count: number, read: GuestFrame['read']): void {
    frame.count = count;
    frame.read = read;
    passing(undefined, () => sendFrom(frame, 'reach', point));
  },

  returning: (frame: GuestFrame, value: unknown) =>
    passing(value, () => sendFrom(frame, 'returning', show(value), isPromise(value))),

  throwing: (frame: GuestFrame, value: unknown) =>
    passing(value, () => sendFrom(frame, 'throwing', describeThrown(value))),

  raised: (frame: GuestFrame, value: unknown) =>
    passing(value, () => sendFrom(frame, 'raised', describeRaised(value))),

  leaveFinally: (frame: GuestFrame) => record(() => sendFrom(frame, 'leaveFinally')),

  leave: (frame: GuestFrame) => passing(undefined, () => sendFrom(frame, 'leave')),

  suspend: (frame: GuestFrame, point: number, value: unknown) =>
    passing(value, () => sendFrom(frame, 'suspend', point, show(value), idOf(value))),

  resume: (frame: GuestFrame, value: unknown) => passing(value, () => sendFrom(frame, 'resume', show(value))),

  chaining: (frame: GuestFrame, point: number, source: unknown) =>
    passing(source, () => (frame.chaining ??= new Map()).set(point, source)),

  chained(frame: GuestFrame, point: number, derived: unknown): unknown {
    record(() => {
      const source = frame.chaining?.get(point);
      if (isPromise(source) && isPromise(derived)) followReaction(point, source, derived);
      catchUp();
    });
    return derived;
  },
};

kernel.defineBinding(RECORDER, Object.freeze(recorder));
watchRuntime();
