import { SandboxUnavailableError } from '../sandbox/errors.ts';
import { processorTime } from '../sandbox/host/allowance.ts';
import { Sandbox, type EngineFiles } from '../sandbox/host/sandbox.ts';
import type { JobContext, JobMessage, JobTable, WorkerMessage } from './protocol.ts';

/** Each message wakes the other thread. A watchdog set this much too early still has most of its grace. */
const BUDGET_INTERVAL_MS = 20;

/** The worker's side: returns the function that handles one job. The client sends one at a time. */
export function serveJobs(
  jobs: JobTable,
  loadEngine: () => Promise<EngineFiles>,
  post: (message: WorkerMessage) => void,
): (job: JobMessage) => Promise<void> {
  let sandbox: Promise<Sandbox> | undefined;
  let budgetPostedAt = -Infinity;
  const onBudget = (): void => {
    if (performance.now() - budgetPostedAt < BUDGET_INTERVAL_MS) return;
    budgetPostedAt = performance.now();
    post({ type: 'budget', usedMs: processorTime() });
  };
  const context: JobContext = {
    sandbox: () => (sandbox ??= loadEngine().then((files) => Sandbox.create(files, onBudget))),
    progress: (value) => post({ type: 'progress', value }),
  };
  return async ({ name, input }) => {
    budgetPostedAt = -Infinity;
    try {
      const job = jobs[name];
      if (!job) throw new TypeError(`There is no job named ${name}.`);
      post({ type: 'result', value: await job(input as never, context) });
    } catch (error) {
      const isUnavailable = error instanceof SandboxUnavailableError;
      const detail = error instanceof Error && !isUnavailable ? error.stack : undefined;
      post({
        type: 'failure',
        isUnavailable,
        message: detail ?? (error instanceof Error ? error.message : String(error)),
      });
    }
  };
}
