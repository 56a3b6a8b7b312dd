import { runProgram } from '../../sandbox/host/run.ts';
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { RunRequest, RunResult } from '../../sandbox/types.ts';
import type { TraceEnding } from '../types.ts';
import { record, type Subject } from './record.ts';

export function traceProgram(
  sandbox: Sandbox,
  { live, ...request }: RunRequest,
  progress: Parameters<typeof record>[1],
): Promise<TraceEnding> {
  // Chosen once, so that both runs see the same clock and the same random numbers.
  const start = [Date.now(), Math.random()];
  const run: Subject['run'] = async (options) => {
    const once = async (): Promise<RunResult> => {
      const realm = await sandbox.open({ ...request, ...options });
      if (live) realm.call('goLive', ...start);
      return runProgram(realm, request.entry);
    };
    // A recording cannot start again, and is cut long before the stack runs out.
    return options.passFor ? once() : sandbox.withFittingStack(once);
  };
  return record({ files: request.files, entry: request.entry, run }, progress);
}
