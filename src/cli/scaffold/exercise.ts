import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lessonIdOf } from '../../course/load-lesson.ts';
import { readText } from '../../course/read-text.ts';
import type { Course } from '../../course/types.ts';
import { didYouMean, slugOf, titleOf } from '../../course/wording.ts';
import { UsageError } from '../errors.ts';
import { templatesFor, type TemplateChoice } from './exercise-templates.ts';
import { addLesson, lastLesson } from './lesson.ts';
import { writeTemplateFolders } from './template.ts';

export interface ExerciseOptions extends TemplateChoice {
  lesson?: string;
}

/** Adds an exercise, and places it at the end of a lesson unless one already has a place for it. */
export function addExercise(
  course: Course,
  name: string,
  { lesson, ...choice }: ExerciseOptions,
): { slug: string; lessonFile: string } {
  const slug = slugOf(name);
  if (!slug || /[/\\]/.test(name)) {
    throw new UsageError(`"${name}" cannot name an exercise. Give a name such as "parse-price".`);
  }
  const folder = join(course.root, 'exercises', slug);
  if (existsSync(folder)) throw new UsageError(`exercises/${slug} already exists. Choose another name.`);

  const templates = templatesFor(choice);
  const placing = course.lessons.find(({ exercises }) => exercises.includes(slug))?.file;
  const lessonFile = placing ?? chooseLesson(course, lesson);
  const path = join(course.root, lessonFile);
  const text = readText(path, lessonFile);
  writeTemplateFolders(templates, folder, { TITLE: titleOf(name), KIND: choice.kind ?? 'write' });
  if (!placing) {
    const lineEnd = readFileSync(path).includes('\r') ? '\r\n' : '\n';
    writeFileSync(path, `${text.trimEnd()}\n\n<Exercise slug="${slug}" />\n`.replaceAll('\n', lineEnd));
  }
  return { slug, lessonFile };
}

function chooseLesson(course: Course, wanted: string | undefined): string {
  if (wanted === undefined) return lastLesson(course)?.file ?? addLesson(course, 'practice');
  const lesson = course.lessons.find(({ id }) => id === lessonIdOf(wanted));
  if (lesson) return lesson.file;
  const guess = didYouMean(
    wanted,
    course.lessons.map(({ id }) => id),
  );
  throw new UsageError(`There is no lesson "${wanted}". ${guess}Name it as part/name.`);
}
