/** The program that an exercise's live preview runs. */
import { LANGUAGES } from '../../sandbox/languages/file-names.ts';
import type { Files, RunRequest } from '../../sandbox/types.ts';
import type { Exercise } from '../types.ts';
import { fileOf } from './file-names.ts';

/** It starts from the helper named `preview`, or else from the answer. Tests are no page, so they need that helper. */
export function previewRequest(
  exercise: Exercise,
  answer: string,
): (RunRequest & { packages: Files }) | undefined {
  const { runtime, kind, helpers, html, network } = exercise;
  const mount = LANGUAGES.map((language) => `preview.${language}`).find((name) => name in helpers);
  if (runtime !== 'page' || (kind === 'test' && !mount)) return undefined;
  const answerFile = fileOf(exercise, 'solution');
  const packages = Object.entries(exercise.packages).filter(
    ([name]) => !name.startsWith('@testing-library/'),
  );
  return {
    ...{ runtime, html, network },
    entry: mount ?? answerFile,
    files: { ...helpers, [answerFile]: answer },
    packages: Object.fromEntries(packages),
  };
}
