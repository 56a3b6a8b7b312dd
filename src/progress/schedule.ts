/** Spaced repetition. A lesson loads this only for a learner who may have reviews due. */
import { DefaultScheduler, Rating } from 'ts-fsrs';
import type { Progress } from './progress.ts';
import type { ReviewGrade, ReviewLog } from './records.ts';

export const DAY = 86_400_000;

const ratings = { again: Rating.Again, hard: Rating.Hard, good: Rating.Good, easy: Rating.Easy } as const;

export interface ReviewItem {
  kind: 'card' | 'prediction';
  /** `<lesson>#<id>` of the block. */
  block: string;
  /** The lesson whose completion starts a card's reviews. */
  lesson: string;
}

export interface Agenda<Item> {
  /** In the order to ask them: the longest overdue first, then new ones in course order. */
  due: Item[];
  /** How many wait for a later day, and when the first of them is due. */
  later: number;
  nextAt?: number;
}

export interface Schedule {
  /** When an item with this history is next due; `undefined` if it was never reviewed. */
  dueAt(log: ReviewLog): number | undefined;
  agenda<Item extends ReviewItem>(
    progress: Progress,
    items: Item[],
    isFinished: (lesson: string) => boolean,
  ): Agenda<Item>;
}

export function reviewKey({ kind, block }: ReviewItem): string {
  return `${kind}:${block}`;
}

export async function createSchedule(): Promise<Schedule> {
  // Whole days only: a course is visited once a day, not every ten minutes.
  const scheduler = await DefaultScheduler({
    version: 'FSRS-6',
    enableShortTerm: false,
    maximumInterval: 365,
  });

  function dueAt(log: ReviewLog): number | undefined {
    // ts-fsrs takes a date of 0 for a missing one.
    const reviews = log.map(({ at, grade }) => ({ now: new Date(Math.max(at, 1)), grade: ratings[grade] }));
    if (!reviews[0]) return undefined;
    let card = scheduler.newCard({ now: reviews[0].now });
    for (const review of reviews.sort((a, b) => +a.now - +b.now))
      card = scheduler.review({ card, ...review }).card;
    return card.dueAt.getTime();
  }

  return {
    dueAt,
    agenda(progress, items, isFinished) {
      const endOfToday = new Date(progress.now()).setHours(23, 59, 59, 999);
      const scheduled = items.flatMap((item) => {
        const log = progress.records.get('reviews', reviewKey(item))?.log ?? [];
        const hasEntered =
          item.kind === 'card'
            ? isFinished(item.lesson)
            : progress.records.get('answers', item.block)?.missed;
        return hasEntered || log.length > 0 ? [{ item, at: dueAt(log) ?? endOfToday }] : [];
      });
      scheduled.sort((a, b) => a.at - b.at);
      const later = scheduled.filter(({ at }) => at > endOfToday);
      const due = scheduled.filter(({ at }) => at <= endOfToday).map(({ item }) => item);
      return { due, later: later.length, nextAt: later[0]?.at };
    },
  };
}

/** Days until an item comes back if it is given this grade now. */
export function daysUntilNext(schedule: Schedule, log: ReviewLog, grade: ReviewGrade, now: number): number {
  return Math.max(1, Math.round(((schedule.dueAt([...log, { at: now, grade }]) ?? now) - now) / DAY));
}
