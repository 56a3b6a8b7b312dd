import type { RunnerPool } from '../../runner/pool.ts';
import { CourseError } from '../errors.ts';
import { fileOf } from '../exercise/file-names.ts';
import { recordedPlan, verdictPlan } from '../grading-plan.ts';
import type { Course, Exercise, Problem } from '../types.ts';
import { checkAnswers, checkStage, type Plans } from './answers.ts';
import { checkPreview } from './preview.ts';
import { checkMutants, type MutationResult } from './survivors.ts';

export async function checkExercise(
  exercise: Exercise,
  course: Course,
  pool: RunnerPool,
  mutate: boolean,
): Promise<MutationResult> {
  let plans: Plans;
  try {
    plans = await plansOf(exercise, pool);
  } catch (error) {
    if (!(error instanceof CourseError)) throw error;
    return { planted: 0, problems: [...checkTask(exercise, course), ...error.problems], suggestions: [] };
  }
  const found = await Promise.all([
    checkAnswers(exercise, plans, pool),
    checkStage(course.root, exercise, pool),
    checkBugsParse(exercise, pool),
    checkPreview(exercise, pool),
  ]);
  const problems = [...checkTask(exercise, course), ...found.flat()];
  // Every mutant of a failing solution would count as caught.
  const solutionFails = problems.some(
    ({ file }) => file === `exercises/${exercise.slug}/${fileOf(exercise, 'solution')}`,
  );
  if (!mutate || solutionFails) return { planted: 0, problems, suggestions: [] };
  const mutation = await checkMutants(exercise, plans.full, pool);
  return { ...mutation, problems: [...problems, ...mutation.problems] };
}

/** The cases are recorded once for all the answers. Throws `CourseError`. */
async function plansOf(exercise: Exercise, pool: RunnerPool): Promise<Plans> {
  const full = await pool.use((runner) => recordedPlan(exercise, 'full', runner));
  const { cases } = full;
  return {
    full,
    submit: { ...verdictPlan(exercise, 'submit'), cases, reference: undefined },
    class: { ...verdictPlan(exercise, 'class'), cases },
  };
}

function checkTask({ slug, hints }: Exercise, { lessons }: Course): Problem[] {
  const file = `exercises/${slug}/exercise.md`;
  const problems: Problem[] = [];
  if (hints.length === 0) {
    const fix = 'Add a "hints" list to the front matter, from a nudge to nearly the answer.';
    problems.push({ file, message: 'The exercise has no hints.', fix });
  }
  if (!lessons.some((lesson) => lesson.exercises.includes(slug))) {
    problems.push({
      file,
      message: 'No lesson places this exercise.',
      fix: `Add <Exercise slug="${slug}" /> to a lesson.`,
    });
  }
  return problems;
}

/** Any test at all would "catch" a planted bug that does not parse. */
async function checkBugsParse({ slug, bugs }: Exercise, pool: RunnerPool): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { file, source } of bugs) {
    const fault = await pool.use((runner) => runner.checkSyntax(file, source));
    if (!fault) continue;
    problems.push({
      file: `exercises/${slug}/${file}`,
      line: fault.position.line,
      message: `This planted bug has a syntax error: ${fault.message}`,
      fix: 'Make it a program that runs, and does the wrong thing.',
    });
  }
  return problems;
}
