import type { RunnerPool } from '../../runner/pool.ts';
import { runNodeSample, SAMPLE_SECONDS, type SampleResult } from '../node-sample.ts';
import type { Lesson, LessonSample, Problem } from '../types.ts';
import { excerpt } from '../wording.ts';

export async function checkNodeSamples({ file, samples }: Lesson, pool: RunnerPool): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const sample of samples.filter(({ runtime }) => runtime === 'node')) {
    // The sample needs no sandbox, but it does need a core.
    const fault = sampleFault(sample, await pool.use(() => runNodeSample(sample)));
    if (fault) problems.push({ file, line: sample.line, ...fault });
  }
  return problems;
}

export function sampleFault(
  { exits, prints }: LessonSample,
  { output, exitCode, timedOut }: SampleResult,
): Pick<Problem, 'message' | 'fix'> | undefined {
  if (timedOut) {
    const fix = 'Close its servers and clear its timers, so that it ends by itself.';
    return { message: `<Sample> was still running after ${SAMPLE_SECONDS} seconds.`, fix };
  }
  if (exitCode !== exits) {
    return {
      message: `<Sample> exits with ${exitCode ?? 'a signal'}, but the lesson claims ${exits}. It prints ${excerpt(output)}.`,
      fix: `Mend the sample${exitCode === null ? '' : `, or write exits={${exitCode}} if that is the point`}.`,
    };
  }
  if (prints === undefined || output.includes(prints)) return undefined;
  return {
    message: `<Sample> does not print ${JSON.stringify(prints)}. It prints ${excerpt(output)}.`,
    fix: 'Mend the sample, or "prints" and the prose that relies on it.',
  };
}
