import type { ExerciseKind } from '../../grader/types.ts';
import type { Language } from '../../sandbox/languages/file-names.ts';
import type { Runtime } from '../../sandbox/types.ts';
import { UsageError } from '../errors.ts';

export interface TemplateChoice {
  kind?: ExerciseKind;
  runtime?: Runtime;
  language?: Language;
}

const PLAIN: Record<ExerciseKind, string[]> = { write: ['write'], fix: ['write', 'fix'], test: ['test'] };

function foldersFor({ kind = 'write', runtime, language = 'js' }: TemplateChoice): string[] {
  if (!runtime && language === 'js') return PLAIN[kind];
  if (kind === 'test') {
    throw new UsageError(
      '--kind test has a template only in plain JavaScript. Start from that, then rename its files or add "runtime" to exercise.md.',
    );
  }
  const hasJsx = language.endsWith('x');
  if (hasJsx && runtime === 'node')
    throw new UsageError(
      `--language ${language} is for React, which needs a page. Leave out --runtime node.`,
    );
  if (!hasJsx && !runtime) return ['typescript'];
  const folder = hasJsx ? 'react' : runtime === 'page' ? 'page' : 'express';
  return language.startsWith('ts') ? [folder, `${folder}-ts`] : [folder];
}

/** The template folders of a new exercise. Throws `UsageError`. */
export const templatesFor = (choice: TemplateChoice): string[] =>
  foldersFor(choice).map((folder) => `exercise/${folder}`);
