import {
  SandboxInternalError,
  SandboxUnavailableError,
  StoppedError,
  StuckError,
} from '../sandbox/errors.ts';
import type { JobMessage, JobTable, WorkerMessage } from './protocol.ts';
import { Watchdog, type ReadUsage } from './watchdog.ts';

/** A Web Worker or a worker thread. */
export interface WorkerHandle {
  post(job: JobMessage): void;
  terminate(): void;
  /** An idle worker must not keep a Node process alive. */
  setBusy?(isBusy: boolean): void;
  readUsage?: ReadUsage;
}

export type SpawnWorker = (
  onMessage: (message: WorkerMessage) => void,
  onCrash: (error: Error) => void,
) => WorkerHandle;

interface QueuedJob extends JobMessage {
  onProgress?: (value: unknown) => void;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Sends jobs to one worker in turn, and ends the worker when it stays silent past its time. */
export class WorkerClient<Jobs extends JobTable> {
  readonly #spawn: SpawnWorker;
  readonly #queue: QueuedJob[] = [];
  #worker: WorkerHandle | undefined;
  readonly #watchdog = new Watchdog(() => this.#fail(new StuckError()));
  #generation = 0;

  constructor(spawn: SpawnWorker) {
    this.#spawn = spawn;
  }

  /** Rejects with `StuckError`, `StoppedError`, `SandboxUnavailableError` or `SandboxInternalError`. */
  request<Name extends keyof Jobs & string>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (value: unknown) => void,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ name, input, onProgress, resolve: resolve as (value: unknown) => void, reject });
      if (this.#queue.length === 1) this.#startNext();
    });
  }

  get isIdle(): boolean {
    return this.#queue.length === 0;
  }

  /** Changes when a worker is ended. */
  get generation(): number {
    return this.#generation;
  }

  stop(): void {
    this.#endWorker();
    for (const job of this.#queue.splice(0)) job.reject(new StoppedError());
  }

  #startNext(): void {
    this.#watchdog.stop();
    const job = this.#queue[0];
    if (job) {
      try {
        this.#worker ??= this.#startWorker();
        this.#worker.post({ name: job.name, input: job.input });
      } catch (cause) {
        return this.#fail(
          new SandboxUnavailableError(`The sandbox could not be started: ${String(cause)}`, { cause }),
        );
      }
    }
    this.#worker?.setBusy?.(job !== undefined);
  }

  #startWorker(): WorkerHandle {
    const worker = this.#spawn(
      (message) => worker === this.#worker && this.#receive(message),
      (error) => worker === this.#worker && this.#fail(error),
    );
    return worker;
  }

  #receive(message: WorkerMessage): void {
    switch (message.type) {
      case 'budget':
        return this.#watchdog.start(message.usedMs, this.#worker?.readUsage);
      case 'progress':
        return this.#queue[0]?.onProgress?.(message.value);
      case 'result':
        this.#queue.shift()?.resolve(message.value);
        return this.#startNext();
      case 'failure':
        return this.#fail(
          new (message.isUnavailable ? SandboxUnavailableError : SandboxInternalError)(message.message),
        );
    }
  }

  #fail(error: Error): void {
    this.#endWorker();
    this.#queue.shift()?.reject(error);
    this.#startNext();
  }

  #endWorker(): void {
    this.#watchdog.stop();
    this.#worker?.terminate();
    this.#generation++;
    this.#worker = undefined;
  }
}
