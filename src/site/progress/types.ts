import type { Difficulty } from '../../progress/completion.ts';
import type { ReviewItem } from '../../progress/schedule.ts';
import type { ChoiceOption } from '../lesson-blocks/questions/options.ts';

/** What the progress pages know of one page of the course. */
export interface OutlinePage {
  id: string;
  title: string;
  /** Reference pages and the home page do not count towards progress. */
  counts: boolean;
  number?: number;
  minutes?: number;
  exercises: { slug: string; title: string; difficulty: Difficulty }[];
}

export interface Outline {
  pages: OutlinePage[];
  parts: { title: string; lessons: string[] }[];
}

/** Enough to count the reviews that are due. */
export interface ReviewIndex {
  outline: Outline;
  items: ReviewItem[];
}

/** Each `…Html` field is made by the build from the lessons, never from saved work. */
export type ReviewQuestion = ReviewItem & { page: string; anchor: string; questionHtml: string } & (
    { kind: 'card'; answerHtml: string } | { kind: 'prediction'; options: ChoiceOption[] }
  );
