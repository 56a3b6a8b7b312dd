import { h, render } from 'preact';
import { fetchAsset } from '../../page-services/assets.ts';
import { onAction, part } from '../../page-services/dom.ts';
import { showNotice } from '../../page-services/notice.ts';
import { progress } from '../../page-services/progress.ts';
import { t } from '../../strings/index.ts';
import type { ExerciseHost } from './types.ts';

/** The reference solution: fetched only on request, and only after a pass or a confirmation. */
export function connectSolution(exercise: ExerciseHost): void {
  const { slug, answer, assets, job } = exercise;
  const host = part(exercise, '[data-solution]');

  function close(): void {
    answer.onChange = undefined;
    render(null, host);
    part(exercise, '[data-action="solution"]').focus();
  }

  function open(): Promise<void> {
    return job.start(
      () => Promise.all([fetchAsset<string>(assets.solution ?? ''), import('./Solution.tsx')]),
      ([solution, { Solution }]) => {
        progress.recordSolutionViewed(slug);
        const hasPassed = progress.exercise(slug).state === 'passed';
        answer.onChange = () =>
          render(
            h(Solution, { solution, file: answer.field.file, answer: answer.field.value, hasPassed, close }),
            host,
          );
        answer.onChange();
        part(host, '.fl-solution').focus();
      },
    );
  }

  onAction(exercise, {
    solution(button) {
      const { state, solutionViewedAt } = progress.exercise(slug);
      if (answer.onChange) return close();
      if (state === 'passed' || solutionViewedAt !== undefined) return open();
      showNotice(exercise, {
        text: t('solution.confirm'),
        actions: [
          { label: t('solution.cancel'), run: () => button.focus() },
          { label: t('solution.show'), run: open },
        ],
      });
      return part(exercise, '[data-notice] button').focus();
    },
  });
}
