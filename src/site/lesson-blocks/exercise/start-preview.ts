import type { PageRequest } from '../../built-course/types.ts';
import { resolveRequest } from '../../page-services/assets.ts';
import { findPreview } from '../../preview/find-preview.ts';
import type { ExerciseHost } from './types.ts';

/** Starts an exercise's preview, if it has one, from the answer as it now stands. */
export async function startPreview(exercise: ExerciseHost): Promise<void> {
  if (!exercise.dataset.preview) return;
  const request = JSON.parse(exercise.dataset.preview) as PageRequest;
  const { file, value } = exercise.answer.field;
  await exercise.job.start(
    async (signal) => {
      const files = { ...request.files, [file]: value };
      const [preview, resolved] = await Promise.all([findPreview(exercise), resolveRequest({ ...request, files })]);
      await preview?.start(resolved, signal);
    },
    () => undefined,
  );
}
