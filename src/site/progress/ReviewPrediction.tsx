import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ReviewGrade } from '../../progress/records.ts';
import type { ChoiceOption } from '../lesson-blocks/questions/options.ts';
import { lessonHref } from '../settings.ts';
import { t } from './strings.ts';
import type { ReviewQuestion } from './types.ts';
import { useFocus } from './use-focus.ts';

interface Props {
  question: ReviewQuestion & { kind: 'prediction' };
  onGrade: (grade: ReviewGrade) => void;
  onNext: () => void;
}

export function ReviewPrediction({ question, onGrade, onNext }: Props): JSX.Element {
  const [chosen, setChosen] = useState<ChoiceOption>();
  const [verdict, setVerdict] = useState<'choose' | 'right' | 'wrong'>();
  const isAnswered = verdict === 'right' || verdict === 'wrong';
  const verdictText = useFocus<HTMLParagraphElement>(verdict);

  function check(): void {
    if (!chosen) return setVerdict('choose');
    setVerdict(chosen.isCorrect ? 'right' : 'wrong');
    onGrade(chosen.isCorrect ? 'good' : 'again');
  }

  return (
    <div data-state={verdict}>
      <p class="fl-review-question" id="review-question">
        {t('predict.question')}
      </p>
      <div class="fl-block-code" dangerouslySetInnerHTML={{ __html: question.questionHtml }} />
      <div class="fl-choices fl-options" role="radiogroup" aria-labelledby="review-question">
        {question.options.map((option) => {
          const mark = isAnswered && (option.isCorrect ? 'right' : option === chosen && 'wrong');
          return (
            <div class="fl-option" data-mark={mark || undefined}>
              <label>
                <input
                  type="radio"
                  name="review"
                  checked={option === chosen}
                  disabled={isAnswered}
                  onChange={() => setChosen(option)}
                />
                <span class="fl-option-label" dangerouslySetInnerHTML={{ __html: option.labelHtml }} />
                {mark && <span class="fl-option-mark">{t(`choice.mark.${mark}`)}</span>}
              </label>
            </div>
          );
        })}
      </div>
      <div class="fl-block-foot">
        {!isAnswered && (
          <button type="button" class="fl-button primary" onClick={check}>
            {t('choice.check')}
          </button>
        )}
        <p class="fl-block-verdict" ref={verdictText} tabIndex={-1}>
          {verdict && t(`choice.${verdict}`)}
        </p>
        {isAnswered && (
          <>
            <a class="fl-button quiet" href={`${lessonHref(question.page)}#${question.anchor}`}>
              {t('review.why')}
            </a>
            <button type="button" class="fl-button primary" onClick={onNext}>
              {t('review.next')}
            </button>
          </>
        )}
      </div>
    </div>
  );
}
