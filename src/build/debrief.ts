import { withoutLeadingComment } from '../course/exercise/leading-comment.ts';
import type { CourseConfig, Exercise } from '../course/types.ts';
import type { Debrief } from '../site/built-course/types.ts';
import { highlight } from '../site/markdown/highlight.ts';
import { renderMarkdown } from '../site/markdown/render.ts';
import { proseHtml } from '../site/shared-ui/console-html.ts';

/** `mistakes/no-await.js` becomes "No await". */
function nameOf(file: string): string {
  const words = file.replace(/^.*\/|\.\w+$/g, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What a page shows after a pass. Without `solutions` it holds no code. */
export function debriefOf(exercise: Exercise, { solutions, base }: CourseConfig): Debrief {
  const { debrief, solution, alternatives, mistakes } = exercise;
  const others = alternatives.map(({ file, caption, source }) => ({
    caption: proseHtml(caption ?? nameOf(file)),
    code: highlight(withoutLeadingComment(source).trimEnd(), exercise.language),
  }));
  return {
    why: debrief && renderMarkdown(debrief, base),
    ways: solutions ? [{ code: highlight(solution.trimEnd(), exercise.language) }, ...others] : [],
    avoided: mistakes.map(({ file, summary }) => proseHtml(summary ?? nameOf(file))),
  };
}
