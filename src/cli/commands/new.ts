import { readCourse } from '../../course/load-course.ts';
import { UsageError } from '../errors.ts';
import { requireCourse } from '../find-course.ts';
import { addExercise, type ExerciseOptions } from '../scaffold/exercise.ts';
import { addLesson } from '../scaffold/lesson.ts';
import { print } from '../terminal.ts';

export async function create(
  type: 'lesson' | 'exercise',
  name: string,
  options: ExerciseOptions,
): Promise<void> {
  // Only the outline is needed, and a fault elsewhere in the course is no reason to refuse.
  const { course } = await readCourse(requireCourse(), { lessons: [], slugs: [] });
  if (type === 'exercise') {
    const { slug, lessonFile } = addExercise(course, name, options);
    print(`Created exercises/${slug}/, placed in ${lessonFile}.`);
    print(`Edit its files, then run "npx faultline check ${slug} --mutate".`);
  } else if (options.kind || options.lesson) {
    throw new UsageError('--kind and --lesson are for exercises. Leave them out.');
  } else if (options.runtime || options.language) {
    throw new UsageError('--runtime and --language are for exercises. Leave them out.');
  } else {
    print(`Created ${addLesson(course, name)}.`);
    print('Run "npx faultline dev" to see it as you write.');
  }
}
