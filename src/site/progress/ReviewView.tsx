import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ReviewGrade } from '../../progress/records.ts';
import { daysUntilNext, reviewKey, type Schedule } from '../../progress/schedule.ts';
import { progress } from '../page-services/progress.ts';
import { href } from '../settings.ts';
import { formatDate } from './format.ts';
import { isFinished } from './outline.ts';
import { ReviewCard } from './ReviewCard.tsx';
import { ReviewPrediction } from './ReviewPrediction.tsx';
import { t } from './strings.ts';
import type { Outline, ReviewQuestion } from './types.ts';
import { useFocus } from './use-focus.ts';

interface Props {
  outline: Outline;
  questions: ReviewQuestion[];
  schedule: Schedule;
}

export function ReviewView({ outline, questions, schedule }: Props): JSX.Element {
  const [done, setDone] = useState(0);
  // A prediction is graded as it is answered, and stays on show until the learner moves on.
  const [held, setHeld] = useState<ReviewQuestion>();
  const { due, later, nextAt } = schedule.agenda(progress, questions, (id) => isFinished(outline, id));
  const question = held ?? due[0];
  const panel = useFocus<HTMLDivElement>(done > 0 && done);

  if (!question) {
    const state = later === 0 ? 'empty' : done > 0 ? 'done' : 'clear';
    return (
      <div class="fl-panel fl-review-rest" ref={panel} tabIndex={-1}>
        <h2>{t(`review.${state}`)}</h2>
        <p>
          {nextAt === undefined
            ? t('review.emptyAbout')
            : t('review.later', { count: later, date: formatDate(nextAt) })}
        </p>
        <a class="fl-button" href={href('progress/')}>
          {t('review.toProgress')}
        </a>
      </div>
    );
  }

  const key = reviewKey(question);
  const log = progress.records.get('reviews', key)?.log ?? [];
  const total = done + new Set([question, ...due]).size;
  const source = outline.pages.find(({ id }) => id === question.page)?.title ?? '';
  const record = (grade: ReviewGrade): void => {
    setHeld(question);
    progress.recordReview(key, grade);
  };
  const next = (): void => {
    setHeld(undefined);
    setDone(done + 1);
  };
  return (
    <div
      class="fl-panel fl-block fl-review"
      ref={panel}
      tabIndex={-1}
      role="group"
      aria-labelledby="review-count review-question"
    >
      <div class="fl-bar">
        <span class="fl-bar-title" id="review-count">
          {t('review.count', { number: done + 1, total })}
        </span>
        <span>{source}</span>
      </div>
      {question.kind === 'card' ? (
        <ReviewCard
          key={key}
          question={question}
          daysIf={(grade) => daysUntilNext(schedule, log, grade, progress.now())}
          onGrade={(grade) => {
            record(grade);
            next();
          }}
        />
      ) : (
        <ReviewPrediction key={key} question={question} onGrade={record} onNext={next} />
      )}
    </div>
  );
}
