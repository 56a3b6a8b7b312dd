import data from 'faultline:course';
import type { BuiltCourse, BuiltLesson } from './types.ts';

/** The course being built. For Astro front matter only: never import it from a script. */
export const course = data as BuiltCourse;

/** Every page but the home page, in course order. */
export const pages = course.lessons.filter((lesson) => lesson.kind !== 'home');

export const parts = course.config.parts
  .map((part) => ({ ...part, lessons: pages.filter((lesson) => lesson.id.startsWith(`${part.folder}/`)) }))
  .filter((part) => part.lessons.length > 0);

export function findLesson(id: string): BuiltLesson | undefined {
  return course.lessons.find((lesson) => lesson.id === id);
}

/** Lessons are numbered through the course; projects and reference pages are not. */
export function lessonNumber(lesson: BuiltLesson): number | undefined {
  return pages.filter(({ kind }) => kind === 'lesson').indexOf(lesson) + 1 || undefined;
}

/** The lesson that a route renders, if it renders one. */
export function lessonAt(params: Record<string, string | undefined>): BuiltLesson | undefined {
  return 'lesson' in params ? findLesson(params.lesson ?? 'index') : undefined;
}
