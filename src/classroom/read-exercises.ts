import { loadConfig } from '../course/load-config.ts';
import { readCourse } from '../course/load-course.ts';
import { listExercises, loadExercise } from '../course/load-exercise.ts';
import type { Exercise } from '../course/types.ts';
import { ClassroomError } from './errors.ts';

/** In course order. A fault in a lesson has no bearing on grades, so only exercises must be sound. */
export async function readExercises(root: string): Promise<{ courseId: string; exercises: Exercise[] }> {
  const { course } = await readCourse(root, { lessons: [], slugs: [] });
  const known = listExercises(root);
  const placed = course.lessons.flatMap((lesson) => lesson.exercises).filter((slug) => known.has(slug));
  const exercises: Exercise[] = [];
  for (const slug of new Set([...placed, ...known.keys()])) exercises.push(await loadExercise(root, slug));
  if (exercises.length === 0) throw new ClassroomError(`The course in ${root} has no exercises to grade.`);
  return { courseId: loadConfig(root).id, exercises };
}
