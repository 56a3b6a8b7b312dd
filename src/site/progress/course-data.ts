/** For Astro front matter only. */
import { course, lessonNumber, parts } from '../built-course/course.ts';
import type { BuiltLesson } from '../built-course/types.ts';
import { predictionOptions } from '../lesson-blocks/questions/options.ts';
import { shownFiles } from '../built-course/shown-files.ts';
import { escapeHtml } from '../markdown/escape-html.ts';
import { extensionOf, highlight } from '../markdown/highlight.ts';
import { renderInline, renderMarkdown } from '../markdown/render.ts';
import type { Outline, ReviewQuestion } from './types.ts';

export const countsTowardsProgress = ({ kind, exercises }: BuiltLesson): boolean =>
  kind === 'lesson' || kind === 'project' || exercises.length > 0;

export const outline: Outline = {
  pages: course.lessons.map((lesson) => ({
    id: lesson.id,
    title: lesson.title,
    counts: lesson.kind !== 'home' && countsTowardsProgress(lesson),
    number: lessonNumber(lesson),
    minutes: lesson.minutes,
    exercises: lesson.exercises
      .flatMap((slug) => course.exercises[slug] ?? [])
      .map(({ slug, title, difficulty }) => ({ slug, title, difficulty })),
  })),
  parts: parts
    .map(({ title, lessons }) => ({
      title,
      lessons: lessons.filter(countsTowardsProgress).map(({ id }) => id),
    }))
    .filter(({ lessons }) => lessons.length > 0),
};

function filesHtml(files: Record<string, string>): string {
  const named = Object.entries(files);
  return named
    .map(([name, code]) => {
      const bar = named.length > 1 ? `<div class="fl-bar fl-bar-file">${escapeHtml(name)}</div>` : '';
      return `${bar}<pre class="fl-code" data-numbered tabindex="0">${highlight(code, extensionOf(name))}</pre>`;
    })
    .join('');
}

export const reviewQuestions: ReviewQuestion[] = course.lessons.flatMap(
  ({ id: page, predictions, cards }) => [
    ...predictions.map(({ id, program, guesses }) => ({
      kind: 'prediction' as const,
      block: `${page}#${id}`,
      lesson: page,
      page,
      anchor: `predict-${id}`,
      questionHtml: filesHtml(shownFiles(program)),
      // Another order than the lesson's, so that remembering a position is no help.
      options: predictionOptions(
        `review ${page}#${id}`,
        program.result,
        guesses.map((output) => ({ output })),
      ),
    })),
    ...cards.map(({ id, question, answer, lesson }) => ({
      kind: 'card' as const,
      block: `${page}#${id}`,
      lesson,
      page,
      anchor: `card-${id}`,
      questionHtml: renderInline(question),
      answerHtml: renderMarkdown(answer),
    })),
  ],
);
