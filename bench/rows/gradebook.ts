import type { Row } from '../../src/classroom/mark-export.ts';
import type { Bench } from '../bench.ts';
import { requireSameVerdicts, type Figure } from '../figures.ts';
import { checkout, faultline, type Finished } from '../process.ts';
import { ANSWERS_EACH, writeClass } from '../work/learners.ts';
import { growth } from './growth.ts';

async function gradeClass(bench: Bench, size: number): Promise<Finished> {
  const folder = bench.folder();
  const expected = writeClass(folder, await bench.course(), size);
  const finished = await faultline(['gradebook', folder, '--json'], { cwd: checkout, watchesMemory: true });
  const verdicts = (JSON.parse(finished.stdout) as Row[])
    .filter(({ status }) => status !== 'not-attempted')
    .map(({ learner, exercise, status }) => [
      `${learner}: ${exercise}`,
      status === 'error' ? 'fail' : status,
    ]);
  requireSameVerdicts(`A class of ${size}`, Object.fromEntries(verdicts), expected);
  return finished;
}

export async function gradebook(bench: Bench): Promise<Figure[]> {
  return growth({
    work: `\`gradebook\`, 300 learners with ${ANSWERS_EACH} answers each`,
    baseline: '30 learners',
    small: await gradeClass(bench, 30),
    large: await gradeClass(bench, 300),
    limits: { time: 11, memory: 1.5, peakMb: 1000 },
  });
}
