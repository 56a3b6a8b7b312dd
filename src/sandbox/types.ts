/** File name to source text. Names are relative and use `/`. */
export type Files = Record<string, string>;

/** Lines and columns count from 1. */
export interface SourcePosition {
  file: string;
  line: number;
  column: number;
}

export type ConsoleLevel = 'log' | 'info' | 'debug' | 'warn' | 'error';

export interface ConsoleEntry {
  level: ConsoleLevel;
  text: string;
  /** Virtual milliseconds since the run began. */
  time: number;
  /** Set on entries that the program did not print itself. */
  origin?: 'uncaught' | 'unhandled-rejection' | 'syntax-error' | 'limit' | 'note';
  position?: SourcePosition;
  /** For a beginner: what this error means and what to check. */
  explanation?: string;
}

export interface ErrorLine {
  file: string;
  line: number;
  kind: 'threw' | 'caught';
  /** What was thrown, where that is known. */
  text: string;
}

/** A part of a source, as offsets in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

export interface SyntaxProblem {
  /** Worded as V8 words it, without the `SyntaxError:` prefix. */
  message: string;
  position: SourcePosition;
  /** What to underline, which is not always at the position that V8 reports. */
  span?: Span;
  explanation: string;
}

export interface LimitReport {
  kind: 'time' | 'memory' | 'timers' | 'source' | 'nesting' | 'page';
  message: string;
  position?: SourcePosition;
}

/** One scripted answer of the simulated network. */
export interface NetworkReply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string;
  /** Virtual milliseconds until the headers arrive, or until the connection drops. */
  delay?: number;
  /** `drop`: fetch rejects. `hang`: no answer ever comes. `body`: the headers arrive, then reading the body fails. `stall`: they arrive, and the body never does. */
  fail?: 'drop' | 'hang' | 'body' | 'stall';
}

/** What failed in a request: getting a response, or reading its body. */
export type NetworkStage = 'connection' | 'body';

/** Route (`/path`, `POST /path`, a full URL; `*` matches anything) to replies, given in order. The last repeats. */
export type NetworkScript = Record<string, NetworkReply | NetworkReply[]>;

export type Runtime = 'page' | 'node';

/** A guest bundle that is fetched only for the programs that need it. */
export type RuntimeBundle = Runtime | 'streams' | 'express';

/** Where a program runs. With no runtime it has a browser's globals, but no page. */
export interface Environment {
  runtime?: Runtime;
  /** The body of the page, in the `page` runtime. */
  html?: string;
  /** For a test file that names one of Vitest's environments: the page differs from a browser as that one does. */
  imitates?: 'jsdom' | 'happy-dom';
}

export interface RunRequest extends Environment {
  files: Files;
  entry: string;
  /** Bare import specifier to the package, bundled as one ES module. */
  packages?: Files;
  /** Tried before the practice API. */
  network?: NetworkScript;
  /** Start the clock at the real time and seed `Math.random` afresh. Otherwise every run is the same. */
  live?: boolean;
  /** Give `errorLines` in the result. */
  listsErrorLines?: boolean;
}

export type RunStatus = 'ok' | 'uncaught' | 'syntax-error' | 'limit';

export interface RunResult {
  status: RunStatus;
  /** Ends with an `error` entry when the status is `syntax-error` or `limit`. */
  console: ConsoleEntry[];
  limit?: LimitReport;
  /** How a Node program ended. One whose server was still listening has none. */
  exitCode?: number;
  errorLines?: ErrorLine[];
}
