import type { Files, RunResult } from '../sandbox/types.ts';
import type { SentenceKey } from './sentences.ts';

export type StepKind =
  | 'statement'
  | 'call'
  | 'return'
  | 'throw'
  | 'unwind'
  | 'catch'
  | 'finally'
  | 'proceed'
  | 'override'
  | 'await'
  | 'yield'
  | 'resume'
  | 'schedule'
  | 'timer'
  | 'cancel'
  | 'request'
  | 'response'
  | 'reject'
  | 'bypass'
  | 'handled'
  | 'unhandled'
  | 'idle'
  | 'end';

export interface Place {
  file: string;
  line: number;
}

/** A call in progress. The top level of a file goes by the file's name. */
export interface Call extends Place {
  name: string;
}

export type LineRange = [first: number, last: number];

export interface Sentence {
  key: SentenceKey;
  values?: Record<string, string | number>;
}

export interface Local {
  name: string;
  text: string;
  /** Declared outside the running function. */
  isOuter: boolean;
  isChanged: boolean;
}

/** One stop on an error's way. */
export interface Hop extends Call {
  kind:
    | 'thrown'
    | 'rethrown'
    | 'awaited'
    | 'reached'
    | 'unwound'
    | 'rejected'
    | 'bypassed'
    | 'caught'
    | 'unhandled';
}

/** A thrown value, and where it has been so far. */
export interface Flight {
  text: string;
  /** Its `cause`, that one's `cause`, and so on. */
  causes: string[];
  /** The built-in that threw it, such as `JSON.parse`. */
  builtin?: string;
  hops: Hop[];
  state: 'flying' | 'held' | 'rejected' | 'caught' | 'unhandled' | 'lost';
}

/** A way of leaving a block, which a `finally` can hold up or override. */
export interface Exit {
  kind: 'return' | 'throw' | 'break' | 'continue';
  text: string;
}

/** Something that the event loop has yet to come back to. */
export interface Wait extends Place {
  id: string;
  kind: 'timer' | 'request' | 'await' | 'reaction' | 'rejection';
  label: string;
  /** When a timer will fire. */
  due?: number;
  /** How it ended, on the step that ends it. */
  outcome?: 'fired' | 'cleared' | 'dropped' | 'aborted' | number;
}

/** The state of a run at one moment. */
export interface Step extends Place {
  kind: StepKind;
  endLine: number;
  /** Virtual milliseconds. */
  time: number;
  sentence: Sentence;
  /** Outermost first. */
  stack: Call[];
  locals: Local[];
  /** How many console entries exist. */
  printed: number;
  /** Lines of `file` that were passed over on the way here. */
  skips?: LineRange[];
  /** Lines of `file` that start afresh: a function that is called, or a loop that goes round. */
  renews?: LineRange;
  flight?: Flight;
  pending?: Exit;
  overridden?: Exit;
  /** The oldest few, of `waitingCount`. */
  waiting: Wait[];
  waitingCount: number;
  /** The timer or request that this step starts or ends. */
  wait?: Wait;
}

export type CutReason = 'steps' | 'depth' | 'time';

/** How a run ended, and what became of its recording. */
export interface TraceEnding extends RunResult {
  cut?: CutReason;
  /** The step to show first, if not the first. */
  opensAt?: number;
  /** The recorded run printed other stack frames, or other output, than the plain run whose console this is. */
  divergence?: 'frames' | 'output';
  /** The files that steps may lie in. */
  files: Files;
}

export interface Trace extends TraceEnding {
  steps: Step[];
}
