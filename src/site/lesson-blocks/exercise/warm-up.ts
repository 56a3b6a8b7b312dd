import { runner } from '../../page-services/runner.ts';
import type { ExerciseHost } from './types.ts';

/** A runtime, packages or the type checker take a while to load, so that starts when the learner starts to type. */
export function connectWarmUp(exercise: ExerciseHost): void {
  if (!exercise.hasAttribute('data-warm-up')) return;
  const { field } = exercise.answer;
  const warmUp = async (): Promise<void> => {
    try {
      await runner.prepare({ plan: await exercise.plan('examples'), answer: field.original });
    } catch (error) {
      console.warn('The exercise could not be loaded ahead of time. Run will try again.', error);
    }
  };
  field.element.addEventListener('focusin', () => void warmUp(), { once: true });
}
