import type { BuiltExercise } from '../../built-course/types.ts';
import { readOnlyFiles } from '../../editor/read-only-files.ts';
import type { Surroundings } from '../../editor/types.ts';
import { fetchPlan } from '../../page-services/assets.ts';

/** The page holds all that a plain exercise's editor needs. Any other fetches its plan as it warms up. */
export async function surroundingsOf(exercise: HTMLElement): Promise<Surroundings> {
  const others = readOnlyFiles(exercise);
  if (!exercise.hasAttribute('data-warm-up')) return { others };
  const plan = await fetchPlan(
    (JSON.parse(exercise.dataset.assets ?? '') as BuiltExercise['assets']).examples,
  );
  return { others, runtime: plan.runtime, plan };
}
