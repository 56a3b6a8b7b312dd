/** The places where a runtime can change what the core does. With no runtime, all are empty. */
import type { ResolvedReply } from '../network/script.ts';
import type { Uncaught } from './activity.ts';

/** How a body is read when there are real streams. */
export interface BodyStreams {
  isStream(value: unknown): value is ReadableStream;
  /** A stream of one chunk, which is asked for only when the stream is read. */
  ofChunk(read: () => Promise<Uint8Array>): ReadableStream;
  isDisturbed(stream: ReadableStream): boolean;
  readAll(stream: ReadableStream): Promise<Uint8Array<ArrayBuffer>>;
}

/** A `Request`, as far as a server needs it. */
export interface ServedRequest {
  method: string;
  url: string;
  headers: Iterable<[string, string]>;
  signal: object;
}

/** The answer of a server that runs inside the sandbox. */
export interface ServedResponse {
  status: number;
  statusText: string;
  headers: [string, string][];
  url: string;
  body: ReadableStream;
}

export interface Hooks {
  /** Takes over from the console for uncaught errors, and from HTML's algorithm for unhandled rejections. */
  takeUncaught?: (uncaught: Uncaught) => void;
  /** Called whenever the microtask queue has run empty. */
  afterMicrotasks?: () => void;
  /** Called before each task. `false` ends the run. */
  shouldContinue?: () => boolean;
  /** Nested timers are not slowed to 4 ms. */
  hasExactTimers?: boolean;
  /** Timers run in real time, so there is no limit on how many do. */
  hasEndlessTimers?: boolean;
  /** The first line of a `stack` has the message as it is when `stack` is first read. */
  hasLateStackHeaders?: boolean;
  /** Called as the sandbox's own code makes an error. */
  rewordOwnError?: (error: Error) => void;
  /** How long a request waits before anything sees it. */
  networkDelay?: () => number;
  /** Answers a request in place of every route and server. */
  brokenReply?: () => ResolvedReply | undefined;
  /** Offered each request that no scripted route answers. Returns nothing if no server listens there. */
  serve?: (request: ServedRequest, options?: { redirect?: unknown }) => Promise<ServedResponse> | undefined;
  /** The error for a request whose connection failed, before or after the headers. `madeAtCall` has the stack. */
  networkError?: (stage: 'request' | 'body', url: string, cause?: unknown, madeAtCall?: Error) => Error;
  /** Throws if `fetch` may not be given this. */
  checkFetchInput?: (input: unknown) => void;
  streams?: BodyStreams;
}

export const hooks: Hooks = {};
