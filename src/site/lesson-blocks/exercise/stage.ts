import { fetchAsset } from '../../page-services/assets.ts';
import { onAction, part } from '../../page-services/dom.ts';
import { showNotice } from '../../page-services/notice.ts';
import { progress } from '../../page-services/progress.ts';
import { t } from '../../strings/index.ts';
import type { ExerciseHost } from './types.ts';

/** A later stage of a project starts from the learner's own previous stage, or from the reference one. */
export function connectStage(exercise: ExerciseHost): void {
  const { follows } = exercise.dataset;
  if (!follows) return;
  const { answer, assets, job } = exercise;

  function start(code: string): void {
    const before = answer.field.value;
    answer.replace(code, t('stage.started'));
    const undo = { label: t('action.undoReset'), run: () => answer.replace(before, t('action.undoReset')) };
    const replacedWork = before !== answer.field.original && before !== code;
    showNotice(exercise, replacedWork ? { text: t('stage.started'), actions: [undo] } : undefined);
  }

  const startFromReference = (): Promise<void> =>
    job.start(
      () => fetchAsset<string>(assets.starter ?? ''),
      (code) => {
        progress.recordSolutionViewed(follows);
        start(code);
      },
    );

  onAction(exercise, {
    'start-mine'() {
      const code = progress.exercise(follows).pass?.code ?? progress.exerciseDraft(follows).load();
      if (code === undefined) showNotice(exercise, { text: t('stage.nothingYet') });
      else start(code);
    },
    'start-reference'(button) {
      const { state, solutionViewedAt } = progress.exercise(follows);
      if (state === 'passed' || solutionViewedAt !== undefined) return startFromReference();
      showNotice(exercise, {
        text: t('stage.confirm'),
        actions: [
          { label: t('solution.cancel'), run: () => button.focus() },
          { label: t('solution.show'), run: startFromReference },
        ],
      });
      return part(exercise, '[data-notice] button').focus();
    },
  });
}
