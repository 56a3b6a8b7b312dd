import type { GradingPlan, TestChoice } from '../../../grader/types.ts';
import type { BuiltExercise } from '../../built-course/types.ts';
import type { JobControl } from '../../page-services/job.ts';
import type { Answer } from './answer.ts';
import type { Scope } from './summary.ts';

/** What the parts of an exercise may use of its element. */
export interface ExerciseHost extends HTMLElement {
  readonly slug: string;
  readonly assets: BuiltExercise['assets'];
  readonly job: JobControl;
  readonly answer: Answer;
  plan(scope: Scope): Promise<GradingPlan>;
  trace(test?: TestChoice): Promise<void>;
}
