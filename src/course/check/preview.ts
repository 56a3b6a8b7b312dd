import type { RunnerPool } from '../../runner/pool.ts';
import { previewRequest } from '../exercise/preview.ts';
import type { Exercise, Problem } from '../types.ts';

export async function checkPreview(exercise: Exercise, pool: RunnerPool): Promise<Problem[]> {
  const folder = `exercises/${exercise.slug}`;
  const request = previewRequest(exercise, exercise.solution);
  if (!request) {
    const message = '"network" is for the live preview, and this exercise has none.';
    const fix = 'Remove it, or add "runtime: page". A test scripts its own network.';
    return exercise.network ? [{ file: `${folder}/exercise.md`, message, fix }] : [];
  }
  const { status, console: entries } = await pool.use((runner) => runner.picturePage(request));
  if (status === 'ok') return [];
  const { text = status, position } = entries.find(({ origin }) => origin && origin !== 'note') ?? {};
  return [
    {
      file: `${folder}/${position?.file ?? request.entry}`,
      line: position?.line,
      message: `With the solution, the preview fails as it starts: ${text.split('\n', 1)[0]}`,
      fix: `Make ${request.entry} run on page.html alone. Routes that it fetches go under "network" in exercise.md.`,
    },
  ];
}
