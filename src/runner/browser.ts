import { SandboxUnavailableError } from '../sandbox/errors.ts';
import type { WorkerMessage, WorkerUrls } from './protocol.ts';
import { Runner } from './runner.ts';
import { WorkerClient } from './worker-client.ts';

/** A runner with one Web Worker. */
export function createBrowserRunner(workerUrl: string, urls: WorkerUrls): Runner {
  return new Runner(
    new WorkerClient((onMessage, onCrash) => {
      const worker = new Worker(workerUrl, { type: 'module', name: JSON.stringify(urls) });
      worker.onmessage = (event: MessageEvent<WorkerMessage>) => onMessage(event.data);
      worker.onerror = (event) => {
        event.preventDefault();
        onCrash(
          new SandboxUnavailableError(`The sandbox could not be loaded from ${workerUrl}.`, { cause: event }),
        );
      };
      return { post: (job) => worker.postMessage(job), terminate: () => worker.terminate() };
    }),
  );
}
