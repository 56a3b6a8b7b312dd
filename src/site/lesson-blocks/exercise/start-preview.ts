import type { PageRequest } from '../../built-course/types.ts';
import { resolveRequest } from '../../page-services/assets.ts';
import { showNotice } from '../../page-services/notice.ts';
import { findPreview } from '../../preview/find-preview.ts';
import { t } from '../../strings/index.ts';
import type { ExerciseHost } from './types.ts';

/** Starts an exercise's preview, if it has one. It is not the exercise's job, so Submit can run beside it. */
export async function startPreview(exercise: ExerciseHost): Promise<void> {
  const preview = await findPreview(exercise);
  if (!preview) return;
  const request = JSON.parse(exercise.dataset.preview ?? '') as PageRequest;
  const { file, value } = exercise.answer.field;
  try {
    await preview.start(await resolveRequest({ ...request, files: { ...request.files, [file]: value } }));
  } catch (error) {
    showNotice(exercise, {
      text: t('run.unavailable'),
      detail: error instanceof Error ? error.message : String(error),
      tone: 'error',
      actions: [{ label: t('action.retry'), run: () => startPreview(exercise) }],
    });
  }
}
