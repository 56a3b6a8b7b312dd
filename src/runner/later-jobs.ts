/** The jobs that no verdict needs. A browser fetches them when the first of them is asked for. */
import { recordCases } from '../grader/generated/record.ts';
import type { GradingPlan, RecordingResult } from '../grader/types.ts';
import type { RunRequest } from '../sandbox/types.ts';
import { traceProgram } from '../tracer/host/trace-program.ts';
import type { TraceEnding } from '../tracer/types.ts';
import { picturePage, startPreview, stepPreview } from './preview-jobs.ts';
import type { JobContext } from './protocol.ts';
import { traceTest } from './trace-test.ts';

export const laterJobs = {
  async recordCases(plan: GradingPlan, { sandbox }: JobContext): Promise<RecordingResult> {
    return recordCases(await sandbox(), plan);
  },

  async trace(request: RunRequest, { sandbox, progress }: JobContext): Promise<TraceEnding> {
    return traceProgram(await sandbox(), request, progress);
  },

  traceTest,
  startPreview,
  stepPreview,
  picturePage,
};

export type LaterJobs = typeof laterJobs;
