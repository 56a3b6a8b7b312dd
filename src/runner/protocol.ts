import type { Sandbox } from '../sandbox/host/sandbox.ts';
import type { RuntimeBundle } from '../sandbox/types.ts';

/** Starts the names of the files that a browser's worker imports. */
export const WORKER_CHUNK_PREFIX = 'sandbox-';

/** The full URLs of what a browser's worker fetches. The page passes them as the worker's name. */
export type WorkerUrls = Record<'wasm' | 'compiler' | 'typescript' | RuntimeBundle, string>;

export interface JobContext {
  /** Starts the engine on first use. */
  sandbox(): Promise<Sandbox>;
  /** Reaches the caller at once, even if the worker is ended later. */
  progress(value: unknown): void;
}

export type JobTable = Record<string, (input: never, context: JobContext) => unknown>;

export interface JobMessage {
  name: string;
  input: unknown;
}

export type WorkerMessage =
  /** An allowance begins, when the worker's thread has used this much processor time. */
  | { type: 'budget'; usedMs: number }
  | { type: 'progress'; value: unknown }
  | { type: 'result'; value: unknown }
  | { type: 'failure'; isUnavailable: boolean; message: string };
