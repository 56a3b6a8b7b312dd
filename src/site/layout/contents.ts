import type { MarkdownHeading } from 'astro';
import { course } from '../built-course/course.ts';
import type { BuiltLesson } from '../built-course/types.ts';

/** A lesson's headings, with the title of each exercise in its place among them. */
export function contentsOf(
  { anchors, exercises }: BuiltLesson,
  headings: MarkdownHeading[],
): MarkdownHeading[] {
  const contents = [...headings];
  for (const slug of exercises) {
    const id = `exercise-${slug}-title`;
    const later = anchors.slice(anchors.indexOf(id) + 1);
    const next = contents.findIndex((heading) => later.includes(heading.slug));
    const entry = { depth: 3, slug: id, text: course.exercises[slug]?.title ?? slug };
    contents.splice(next < 0 ? contents.length : next, 0, entry);
  }
  return contents;
}
