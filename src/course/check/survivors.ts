import type { GradingPlan } from '../../grader/types.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { fileOf } from '../exercise/file-names.ts';
import { isNamedBy, isSubtle, mutantsOf, mutations, type Mutant } from '../mutate/mutants.ts';
import type { Exercise, Problem } from '../types.ts';
import { didYouMean } from '../wording.ts';

const MUTANT_MS = 600;

export interface MutationResult {
  planted: number;
  problems: Problem[];
  /** Subtle survivors in an exercise that has no generated cases. They fail no check. */
  suggestions: Problem[];
}

/** Plants bugs in a solution that passes, and reports those that the tests let through. */
export async function checkMutants(
  exercise: Exercise,
  recorded: GradingPlan,
  pool: RunnerPool,
): Promise<MutationResult> {
  // A learner could write the same bug with types that hold, so only a test counts as catching one.
  const plan = { ...recorded, declarations: undefined };
  const solution = fileOf(exercise, 'solution');
  const mutants = exercise.kind === 'test' ? [] : mutantsOf(exercise.solution, solution);
  const passes = async (answer: string, processorMs?: number): Promise<boolean> =>
    (await pool.use((runner) => runner.grade({ plan, answer, bail: true, processorMs }))).status === 'pass';
  const isExplained = (mutant: Mutant): boolean =>
    exercise.harmless.some((entry) => isNamedBy(mutant, entry));

  // A mutant that loops is stopped early, unless the solution is slow too or the mutant is expected to pass.
  const isQuick = mutants.length > 0 && (await passes(exercise.solution, MUTANT_MS / 4));
  const survived = await Promise.all(
    mutants.map((mutant) => passes(mutant.source, isQuick && !isExplained(mutant) ? MUTANT_MS : undefined)),
  );
  const survivors = mutants.filter((_, index) => survived[index]);
  const folder = `exercises/${exercise.slug}`;

  const unexplained = survivors.filter((mutant) => !isExplained(mutant) && !isInherited(mutant, exercise));
  const isSuggestion = (mutant: Mutant): boolean => isSubtle(mutant) && !plan.cases;
  const asProblem = ({ mutation, effect, code, line }: Mutant): Problem => ({
    file: `${folder}/${solution}`,
    line,
    message: `The mutant ${mutation} survives. The tests still pass when ${effect}: ${code}`,
    fix: [
      'Add a test that fails on it. If it changes nothing that matters, add to the front matter of exercise.md:',
      'harmless:',
      `  - mutation: ${mutation}`,
      `    code: ${JSON.stringify(code)}`,
      '    reason: (why it does no harm)',
    ].join('\n'),
  });

  const stale = exercise.harmless
    .filter((entry) => !survivors.some((mutant) => isNamedBy(mutant, entry)))
    .map((entry) => ({ file: `${folder}/exercise.md`, line: entry.line, ...whyStale(entry, mutants) }));
  return {
    planted: mutants.length,
    problems: [...unexplained.filter((mutant) => !isSuggestion(mutant)).map(asProblem), ...stale],
    suggestions: unexplained.filter(isSuggestion).map(asProblem),
  };
}

/** Each line with `reach` lines on either side, without indentation. */
function passagesOf(source: string, reach: number): string[] {
  const lines = source.split('\n').map((text) => text.trim());
  return lines.map((_, index) => lines.slice(Math.max(index - reach, 0), index + reach + 1).join('\n'));
}

/** A line that a project stage takes over unchanged is checked in the stage that brought it in. */
function isInherited({ line }: Mutant, { follows, starter, solution }: Exercise): boolean {
  if (!follows) return false;
  // A line as common as `} catch {` may be both inherited and new. Its neighbours tell which this one is.
  return [0, 1].some((reach) => {
    const passage = passagesOf(solution, reach)[line - 1];
    const countIn = (source: string): number =>
      passagesOf(source, reach).filter((each) => each === passage).length;
    return countIn(starter) >= countIn(solution);
  });
}

function whyStale(entry: Exercise['harmless'][number], mutants: Mutant[]): Pick<Problem, 'message' | 'fix'> {
  const names = mutations.map(({ name }) => name);
  if (!names.includes(entry.mutation)) {
    const fix = `${didYouMean(entry.mutation, names)}Copy the entry that "check --mutate" prints.`;
    return { message: `There is no mutation "${entry.mutation}".`, fix };
  }
  const why = mutants.some((mutant) => isNamedBy(mutant, entry))
    ? 'the tests now catch it'
    : 'the solution has no such code to mutate';
  return {
    message: `The harmless entry for ${entry.mutation} of "${entry.code}" is stale: ${why}.`,
    fix: 'Remove the entry.',
  };
}
