import { SandboxUnavailableError } from '../sandbox/errors.ts';
import type { WorkerMessage } from './protocol.ts';
import { Runner } from './runner.ts';
import { WorkerClient } from './worker-client.ts';

/** A runner with one Web Worker. The addresses are those of the worker's script and the engine's WebAssembly. */
export function createBrowserRunner({ workerUrl, wasmUrl }: { workerUrl: string; wasmUrl: string }): Runner {
  return new Runner(
    new WorkerClient((onMessage, onCrash) => {
      const worker = new Worker(workerUrl, { type: 'module', name: new URL(wasmUrl, location.href).href });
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
