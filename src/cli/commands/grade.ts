import { recordedPlan, withMistakes } from '../../course/grading-plan.ts';
import { loadExercise } from '../../course/load-exercise.ts';
import { readText } from '../../course/read-text.ts';
import { feedbackFor } from '../../grader/known-mistakes.ts';
import { answerFile } from '../../grader/plan-files.ts';
import type { GradeReport } from '../../grader/types.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { cachedRecorder } from '../cached-recorder.ts';
import { EXIT, rethrowAsUsage, type ExitCode } from '../errors.ts';
import { courseOrPackaged } from '../find-course.ts';
import { printReport, printTotals } from '../print-report.ts';
import { printDiagnosis } from '../print-story.ts';
import { inert, print, printJson } from '../terminal.ts';

export async function grade(
  slug: string,
  file: string,
  { json }: { json?: boolean },
  pool: RunnerPool,
): Promise<ExitCode> {
  const exercise = await loadExercise(courseOrPackaged(), slug).catch(rethrowAsUsage);
  const answer = readText(file);
  const report = await pool.use(async (runner): Promise<GradeReport> => {
    const plan = await recordedPlan(exercise, 'full', cachedRecorder(runner, exercise.slug)).catch(
      rethrowAsUsage,
    );
    const request = { plan, answer };
    const verdict = await runner.grade(request);
    if (verdict.status === 'pass')
      return { ...verdict, notes: plan.kind === 'test' ? [] : await runner.review(answer, answerFile(plan)) };
    const { mistakes } = await withMistakes(plan, exercise, runner);
    return runner.explain(request, { ...verdict, feedback: feedbackFor(verdict, mistakes) });
  });

  if (json) printJson(report);
  else {
    printDiagnosis(report.diagnosis ?? []);
    printReport(report);
    printTotals(report.tests, report.error ? 1 : 0);
    if (report.feedback) print(`\nLikely cause: ${report.feedback}`);
    for (const { line, message } of report.notes ?? [])
      print(inert(`\nReview note, line ${line}: ${message}`));
  }
  return report.status === 'pass' ? EXIT.ok : EXIT.failed;
}
