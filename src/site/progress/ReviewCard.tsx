import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ReviewGrade } from '../../progress/records.ts';
import { t } from './strings.ts';
import type { ReviewQuestion } from './types.ts';
import { useFocus } from './use-focus.ts';

interface Props {
  question: ReviewQuestion & { kind: 'card' };
  daysIf: (grade: ReviewGrade) => number;
  onGrade: (grade: ReviewGrade) => void;
}

export function ReviewCard({ question, daysIf, onGrade }: Props): JSX.Element {
  const [isShown, setShown] = useState(false);
  const answer = useFocus<HTMLDivElement>(isShown);
  return (
    <>
      <p
        class="fl-review-question fl-prose"
        id="review-question"
        dangerouslySetInnerHTML={{ __html: question.questionHtml }}
      />
      {isShown ? (
        <>
          <div
            class="fl-review-answer fl-prose"
            ref={answer}
            tabIndex={-1}
            dangerouslySetInnerHTML={{ __html: question.answerHtml }}
          />
          <div class="fl-review-grades" role="group" aria-labelledby="review-how">
            <p id="review-how">{t('review.how')}</p>
            {(['again', 'hard', 'good', 'easy'] as const).map((grade) => (
              <button type="button" class="fl-button" onClick={() => onGrade(grade)}>
                {t(`review.${grade}`)} <small>{t('review.days', { count: daysIf(grade) })}</small>
              </button>
            ))}
          </div>
        </>
      ) : (
        <div class="fl-block-foot">
          <button type="button" class="fl-button primary" onClick={() => setShown(true)}>
            {t('review.show')}
          </button>
          <p class="fl-block-verdict">{t('review.recall')}</p>
        </div>
      )}
    </>
  );
}
