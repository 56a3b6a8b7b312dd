import { accessSync, constants, existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toCsv } from '../../classroom/csv.ts';
import { listExports } from '../../classroom/list-exports.ts';
import { markClass } from '../../classroom/mark-class.ts';
import { readExercises } from '../../classroom/read-exercises.ts';
import { isFolder } from '../../course/folder.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { summaryOf } from '../class-summary.ts';
import { rethrowAsUsage, UsageError } from '../errors.ts';
import { courseOrPackaged } from '../find-course.ts';
import { print, printJson, progressMeter } from '../terminal.ts';

export async function gradebook(
  folder: string,
  { csv, json }: { csv?: string; json?: boolean },
  pool: RunnerPool,
): Promise<void> {
  const files = listExports(folder);
  if (csv !== undefined) requireWritable(csv);
  const marking = { folder, pool, ...(await readExercises(courseOrPackaged()).catch(rethrowAsUsage)) };
  const marked = await markClass(files, marking, progressMeter('Graded'));

  if (json) printJson(marked.flat());
  else print(summaryOf(marked));
  if (csv !== undefined) writeFileSync(csv, toCsv(marked.flat()));
}

/** Better to learn this before grading a class than after. */
function requireWritable(csv: string): void {
  if (isFolder(csv) || /\.json$/i.test(csv)) {
    throw new UsageError(`--csv cannot write over "${csv}". Name a file such as grades.csv.`);
  }
  accessSync(existsSync(csv) ? csv : dirname(csv), constants.W_OK);
}
