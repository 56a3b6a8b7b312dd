import { recordedPlan } from '../../course/grading-plan.ts';
import { loadExercise } from '../../course/load-exercise.ts';
import { countOf } from '../../course/wording.ts';
import { generatedFile } from '../../grader/plan-files.ts';
import { shapeText } from '../../grader/testing/cases/match.ts';
import {
  RECORDING_VERSION,
  type Fact,
  type RecordedCase,
  type Shape,
} from '../../grader/testing/cases/recording.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { rethrowAsUsage, UsageError } from '../errors.ts';
import { courseOrPackaged } from '../find-course.ts';
import { indent, inert, paint, print, printJson } from '../terminal.ts';

const SHOWN_CASES = 3;

function factText([round, kind, name, , shape]: Fact): string {
  const [, first, second] = Array.isArray(shape) ? (shape as Shape[]) : [];
  const value =
    kind === 'ending'
      ? `${String(first)} ${second === undefined ? '' : shapeText(second)}`
      : shapeText(shape);
  return `${round === 2 ? '(second round) ' : ''}${kind} ${name}: ${value.replace(/\s*\n\s*/g, ' ')}`;
}

/** How often each call ends in each way, so that an author sees a path that the cases seldom take. */
function endingsOf(cases: Fact[][]): string {
  const endings = cases.flat().flatMap(([, kind, name, , shape]) => {
    if (kind !== 'ending') return [];
    const [, how, value] = shape as Shape[];
    return `${name} ${String(how)}${Array.isArray(value) && value[0] === 'error' ? ` a new ${value[1][0]}` : ''}`;
  });
  return [...Map.groupBy(endings, String)].map(([ending, { length }]) => `${length} × ${ending}`).join(', ');
}

function printTest(name: string, recorded: RecordedCase[]): void {
  const cases = recorded.map(({ facts }) => JSON.parse(facts) as Fact[]);
  print(paint('bold', inert(`${name}: ${countOf(cases.length, 'case')}`)));
  print(indent(inert(endingsOf(cases)), 2));
  const step = Math.ceil(cases.length / SHOWN_CASES);
  for (let index = 0; index < cases.length; index += step)
    print(
      `  Case ${index + 1} compares:\n${indent(inert((cases[index] ?? []).map(factText).join('\n')), 4)}`,
    );
}

export async function cases(slug: string, { json }: { json?: boolean }, pool: RunnerPool): Promise<void> {
  const exercise = await loadExercise(courseOrPackaged(), slug).catch(rethrowAsUsage);
  const plan = await pool.use((runner) => recordedPlan(exercise, 'submit', runner));
  if (!plan.cases)
    throw new UsageError(`"${slug}" has no generated cases. Add exercises/${slug}/generated.test.js.`);
  if (json) return printJson({ version: RECORDING_VERSION, cases: plan.cases });

  for (const [name, recorded] of Object.entries(plan.cases)) printTest(name, recorded);
  const file = generatedFile(plan) ?? '';
  const alone = { ...plan, declarations: undefined, tests: { [file]: plan.tests[file] as string } };
  const missed: string[] = [];
  for (const { file, source } of exercise.mistakes) {
    const { status } = await pool.use((runner) => runner.grade({ plan: alone, answer: source, bail: true }));
    if (status === 'pass') missed.push(file);
  }
  const { length } = exercise.mistakes;
  print(`\nBy themselves the cases catch ${length - missed.length} of ${countOf(length, 'mistake')}.`);
  if (missed.length > 0) print(inert(`They miss ${missed.join(', ')}.`));
}
