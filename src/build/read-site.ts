import { checkStrings } from '../course/check/strings.ts';
import { readCourse } from '../course/load-course.ts';
import type { Course, Problem } from '../course/types.ts';
import { stringKeys } from '../site/strings/keys.ts';

/** A course, with everything that keeps it from becoming a site. */
export async function readSite(root: string): Promise<{ course: Course; problems: Problem[] }> {
  const { course, problems } = await readCourse(root);
  return { course, problems: [...problems, ...checkStrings(course.config, stringKeys)] };
}
