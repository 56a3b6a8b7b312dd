import type { GradeReport, GradingPlan } from '../../grader/types.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { CourseError } from '../errors.ts';
import { fileOf } from '../exercise/file-names.ts';
import { verdictPlan, type GradingScope } from '../grading-plan.ts';
import { loadExercise } from '../load-exercise.ts';
import type { Exercise, Problem } from '../types.ts';

export type Plans = Record<Exclude<GradingScope, 'examples'>, GradingPlan>;

const SOLUTION_RUNS = 4;
const OTHER_RUNS = 2;

interface Answer {
  file: string;
  source: string;
}

/** Grades every answer in an exercise's folder, and reports those that get the wrong verdict. */
export async function checkAnswers(exercise: Exercise, plans: Plans, pool: RunnerPool): Promise<Problem[]> {
  const at = (file: string): string => `exercises/${exercise.slug}/${file}`;
  const testsFile = exercise.kind === 'test' ? 'bugs/' : fileOf(exercise, 'hidden.test');
  const solution = fileOf(exercise, 'solution');

  async function judge(
    { file, source }: Answer,
    scope: keyof Plans,
    runs: number,
    faults: (report: GradeReport) => Problem[],
  ): Promise<Problem[]> {
    const request = { plan: plans[scope], answer: source };
    // The extra cases of a class are of the same kinds as the others, and need no second look.
    const repeated = { ...request, plan: plans[scope === 'class' ? 'full' : scope], live: true };
    const first = await pool.use((runner) => runner.grade(request));
    const problems = faults(first);
    for (let run = 1; run < runs; run++) {
      const again = await pool.use((runner) => runner.grade(repeated));
      if (again.status === first.status) continue;
      const message = `The results do not repeat: "${first.status}" became "${again.status}" with another date and other random numbers.`;
      return [
        ...problems,
        { file: at(file), message, fix: 'Give the tests fixed values in place of chance and the date.' },
      ];
    }
    return problems;
  }

  const mustPass = (answer: Answer, runs: number): Promise<Problem[]> =>
    judge(answer, 'class', runs, (report) => {
      if (report.status === 'pass') return answer.file === solution ? idleTestFiles(exercise, report) : [];
      const position =
        report.error?.position ?? report.tests.find((test) => test.frames?.length)?.frames?.[0];
      return [
        {
          file: at(answer.file),
          ...(position?.file === solution && { line: position.line }),
          message: `This right answer does not pass. ${describeFailure(report)}`,
          fix: 'Fix the answer, or the test if it asks for more than the task does.',
        },
      ];
    });

  const mustFail = (
    answer: Answer,
    scope: keyof Plans,
    runs: number,
    what: string,
    fix: string,
  ): Promise<Problem[]> =>
    judge(answer, scope, runs, ({ status }) =>
      status === 'pass' ? [{ file: at(answer.file), message: `${what} passes.`, fix }] : [],
    );

  const starter = { file: fileOf(exercise, 'starter'), source: exercise.starter };
  const found = await Promise.all([
    mustPass({ file: solution, source: exercise.solution }, SOLUTION_RUNS),
    ...exercise.alternatives.map((answer) => mustPass(answer, OTHER_RUNS)),
    mustFail(
      starter,
      'submit',
      1,
      'The starter already',
      `Leave the learner something to do, or add to ${testsFile}.`,
    ),
    mustFail(
      { file: testsFile, source: '' },
      'submit',
      1,
      'An empty answer',
      `Test what ${solution} exports.`,
    ),
    ...exercise.mistakes.map((answer) =>
      mustFail(
        answer,
        'full',
        OTHER_RUNS,
        'This wrong answer',
        `Add to ${testsFile} to catch it, or move it to alternatives/ if it is right.`,
      ),
    ),
  ]);
  return found.flat();
}

/** A stage of a project starts from a right answer to the stage before. */
export async function checkStage(root: string, exercise: Exercise, pool: RunnerPool): Promise<Problem[]> {
  if (!exercise.follows) return [];
  let previous: Exercise;
  try {
    previous = await loadExercise(root, exercise.follows);
  } catch (error) {
    // A broken exercise is reported under its own name.
    if (error instanceof CourseError) return [];
    throw error;
  }
  const request = { plan: verdictPlan(previous, 'submit'), answer: exercise.starter };
  const report = await pool.use((runner) => runner.grade(request));
  if (report.status === 'pass') return [];
  return [
    {
      file: `exercises/${exercise.slug}/${fileOf(exercise, 'starter')}`,
      message: `The starter is not a right answer to "${previous.slug}", which this stage follows. ${describeFailure(report)}`,
      fix: `Start it from exercises/${previous.slug}/${fileOf(previous, 'solution')}.`,
    },
  ];
}

function idleTestFiles(exercise: Exercise, report: GradeReport): Problem[] {
  return Object.keys(verdictPlan(exercise, 'full').tests)
    .filter((file) => !report.tests.some((test) => test.file === file && test.status !== 'skip'))
    .map((file) => ({
      file: `exercises/${exercise.slug}/${file}`,
      message: 'This file runs no test.',
      fix: 'Add a test, or take .skip off one.',
    }));
}

function describeFailure({ error, tests }: GradeReport): string {
  const failures = tests.filter((test) => test.status === 'fail');
  const [first] = failures;
  if (error || !first) {
    const place = error?.position ? ` (${error.position.file}:${error.position.line})` : '';
    return `${error?.message}${place}`;
  }
  const others = failures.length > 1 ? ` and ${failures.length - 1} more` : '';
  return `It fails "${first.name}" (${first.file})${others}: ${first.message}`;
}
