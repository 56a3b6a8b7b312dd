/** What the inserted code, the recorder in the guest and the host agree on. */
import type { RequestInfo, TimerInfo } from '../sandbox/guest/activity.ts';

export const RECORDER = '$flTrace';
export const FRAME = '$flFrame';

/** Parts the texts of a frame's variables. An empty text is a variable that cannot be read yet. */
export const VALUE_SEPARATOR = '\u0001';

/** The host answers each event with the depth of the stack, or with this. */
export const STOP = -1;

export interface Thrown {
  /** The same for the same value. */
  id: string;
  text: string;
  causes: string[];
  builtin?: string;
  isEngineError?: boolean;
  isOverflow?: boolean;
  /** Where the engine or a built-in made it. */
  file?: string;
  line?: number;
}

/** Events inside one call. The host adds the frame as the first argument. */
export interface FrameEvents {
  reach(point: number): void;
  returning(text: string, isPromise: boolean): void;
  throwing(thrown: Thrown): void;
  /** An error is leaving a `try`, `catch` or `finally` block, or the function. */
  raised(thrown: Thrown): void;
  leaveFinally(): void;
  leave(): void;
  suspend(point: number, text: string, promise: string): void;
  resume(text: string): void;
}

/** Events that belong to no call. */
export interface LoopEvents {
  timer(type: 'timer-set' | 'timer-fired' | 'timer-cleared', timer: TimerInfo): void;
  request(
    request: Pick<RequestInfo, 'id' | 'method' | 'url'>,
    outcome?: number | 'dropped' | 'aborted',
  ): void;
  chained(reaction: number, point: number): void;
  /** The promise that a reaction waits on has settled. */
  reactionDue(reaction: number, rejection?: Thrown): void;
  /** The promise that `then`, `catch` or `finally` returned has settled. */
  reactionOver(reaction: number): void;
  rejected(promise: string, reason: Thrown, isStackEmpty: boolean): void;
  handled(promise: string): void;
  /** The test starts the code afresh. */
  nextRun(): void;
  /** An error has left the last of the program's frames. */
  escaped(thrown: Thrown): void;
  uncaught(thrown: Thrown, promise: string | undefined, fate: 'printed' | 'prevented' | 'claimed'): void;
  printed(): void;
  overflowed(): void;
}
