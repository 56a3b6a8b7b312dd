import { gradingPlan, verdictPlan } from '../../course/grading-plan.ts';
import { loadExercise } from '../../course/load-exercise.ts';
import { readText } from '../../course/read-text.ts';
import { feedbackFor } from '../../grader/known-mistakes.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { EXIT, rethrowAsUsage, type ExitCode } from '../errors.ts';
import { courseOrPackaged } from '../find-course.ts';
import { printReport, printTotals } from '../print-report.ts';
import { print, printJson } from '../terminal.ts';

export async function grade(
  slug: string,
  file: string,
  { json }: { json?: boolean },
  pool: RunnerPool,
): Promise<ExitCode> {
  const exercise = await loadExercise(courseOrPackaged(), slug).catch(rethrowAsUsage);
  const answer = readText(file);
  const report = await pool.use(async (runner) => {
    const verdict = await runner.grade({ plan: verdictPlan(exercise, 'full'), answer });
    // Only a wrong answer is worth running the known mistakes for.
    if (verdict.status === 'pass') return verdict;
    const { mistakes } = await gradingPlan(exercise, 'full', runner);
    return { ...verdict, feedback: feedbackFor(verdict, mistakes) };
  });

  if (json) printJson(report);
  else {
    printReport(report);
    printTotals(report.tests, report.error ? 1 : 0);
    if (report.feedback) print(`\nLikely cause: ${report.feedback}`);
  }
  return report.status === 'pass' ? EXIT.ok : EXIT.failed;
}
