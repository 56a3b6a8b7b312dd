import { readFileSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { errorCode } from '../course/errors.ts';
import { verdictPlan } from '../course/grading-plan.ts';
import type { Exercise } from '../course/types.ts';
import type { GradeReport } from '../grader/types.ts';
import { ImportError, MAX_EXPORT_BYTES, parseExport, type ExportedWork } from '../progress/export-file.ts';
import type { Work } from '../progress/records.ts';
import type { RunnerPool } from '../runner/pool.ts';

const MAX_TEXT_LENGTH = 200;

/** One learner and one exercise; or one file that could not be read, with no exercise. */
export interface Row {
  learner: string;
  file: string;
  exercise: string | null;
  status: 'pass' | 'fail' | 'error' | 'not-attempted' | 'unreadable';
  /** Which of the learner's answers the verdict is on. */
  answer?: 'submitted' | 'draft';
  passed?: number;
  total?: number;
  failedTests?: string[];
  message?: string;
  /** These two are as the learner's file says; nothing can verify them. */
  hints?: number;
  solutionViewed?: boolean;
}

export interface Marking {
  folder: string;
  courseId: string;
  exercises: Exercise[];
  pool: RunnerPool;
}

/** Grades one exported file. Only the rows are kept, so memory does not grow with the learners' code. */
export async function markFile(file: string, { folder, courseId, exercises, pool }: Marking): Promise<Row[]> {
  const fileStem = basename(file, extname(file));
  let exported: ExportedWork;
  try {
    const path = join(folder, file);
    if (statSync(path).size > MAX_EXPORT_BYTES) throw new ImportError('too-large');
    exported = parseExport(readFileSync(path), courseId);
  } catch (error) {
    const code = errorCode(error);
    if (!(error instanceof ImportError) && !code) throw error;
    const message = error instanceof ImportError ? error.message : `The file cannot be read (${code}).`;
    return [{ learner: fileStem, file, exercise: null, status: 'unreadable', message }];
  }

  const { work } = exported;
  const learner = oneLine(exported.name) || fileStem;
  return Promise.all(
    exercises.map(async (exercise) => {
      const attempts = work.attempts.get(exercise.slug);
      return {
        learner,
        file,
        exercise: exercise.slug,
        ...(await markExercise(exercise, work, pool)),
        hints: attempts?.hints ?? 0,
        solutionViewed: attempts?.solutionViewedAt !== undefined,
      };
    }),
  );
}

type Mark = Omit<Row, 'learner' | 'file' | 'exercise'>;

/** The better of the answer that the site passed and the latest draft. */
async function markExercise(exercise: Exercise, { passes, drafts }: Work, pool: RunnerPool): Promise<Mark> {
  const submitted = passes.get(exercise.slug)?.code;
  const draft = drafts.get(exercise.slug)?.code ?? undefined;
  const answers = { submitted, draft: draft === submitted ? undefined : draft };
  let best: Mark = { status: 'not-attempted' };
  for (const answer of ['submitted', 'draft'] as const) {
    const code = answers[answer];
    if (code === undefined || best.status === 'pass') continue;
    const report = await pool.use((runner) =>
      runner.grade({ plan: verdictPlan(exercise, 'class'), answer: code }),
    );
    const mark = { ...summarise(report), answer };
    if (mark.status === 'pass' || (mark.passed ?? 0) > (best.passed ?? -1)) best = mark;
  }
  return best;
}

function summarise({ status, tests, error }: GradeReport): Mark {
  const failed = tests.filter((test) => test.status === 'fail');
  const message = error?.message ?? failed[0]?.message;
  return {
    status,
    passed: tests.filter((test) => test.status === 'pass').length,
    total: tests.length,
    failedTests: failed.map(({ name }) => oneLine(name)),
    ...(message !== undefined && { message: oneLine(message) }),
  };
}

/** Joined afresh, since a slice would keep the whole of a huge string alive. */
const oneLine = (text: string): string =>
  Array.from(
    text
      .trim()
      .slice(0, 2 * MAX_TEXT_LENGTH)
      .replace(/\s+/g, ' ')
      .normalize('NFC'),
  )
    .slice(0, MAX_TEXT_LENGTH)
    .join('');
