import { outline, reviewQuestions } from '../../progress/course-data.ts';
import type { ReviewIndex } from '../../progress/types.ts';

export function GET(): Response {
  const items = reviewQuestions.map(({ kind, block, lesson }) => ({ kind, block, lesson }));
  return Response.json({ outline, items } satisfies ReviewIndex);
}
