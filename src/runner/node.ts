import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '../package-root.ts';
import { SandboxUnavailableError } from '../sandbox/errors.ts';
import { Runner } from './runner.ts';
import { usageReader } from './thread-usage.ts';
import { WorkerClient } from './worker-client.ts';

/** V8 would let the space for short-lived objects grow several times over in a long job, such as a large class. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** A runner with one worker thread, which does not keep the process alive while it is idle. */
export function createNodeRunner(): Runner {
  return new Runner(
    new WorkerClient((onMessage, onCrash) => {
      const worker = new Worker(join(packageRoot, 'dist/worker.node.js'), { execArgv: [], resourceLimits });
      worker.on('message', onMessage);
      worker.on('error', (cause: Error) =>
        onCrash(new SandboxUnavailableError(`The sandbox's worker failed: ${cause.message}`, { cause })),
      );
      return {
        post: (job) => worker.postMessage(job),
        terminate: () => void worker.terminate(),
        setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
        readUsage: usageReader(worker),
      };
    }),
  );
}
