import type { JSX } from 'preact';
import { courseStanding, POINTS, type Difficulty, type Tally } from '../../progress/completion.ts';
import type { ReviewItem, Schedule } from '../../progress/schedule.ts';
import { progress } from '../page-services/progress.ts';
import { href } from '../settings.ts';
import { Figures } from './Figures.tsx';
import { formatDuration } from './format.ts';
import { LessonList } from './LessonList.tsx';
import { countedPages, isFinished } from './outline.ts';
import { resumePoint } from './place.ts';
import { SavedWork } from './SavedWork.tsx';
import { t } from './strings.ts';
import type { Outline } from './types.ts';

interface Props {
  outline: Outline;
  reviewItems: ReviewItem[];
  schedule: Schedule;
}

export function ProgressView({ outline, reviewItems, schedule }: Props): JSX.Element {
  const pages = countedPages(outline);
  const standing = courseStanding(progress, pages);
  const point = resumePoint(pages.map((page) => ({ ...page, isFinished: isFinished(outline, page.id) })));
  const due = schedule.agenda(progress, reviewItems, (id) => isFinished(outline, id)).due.length;
  return (
    <>
      <Figures standing={standing}>
        {pages.some(({ minutes }) => minutes) ? (
          <div data-figure="time">
            <dt class="fl-label">{t('progress.timeLeft')}</dt>
            <dd>
              <b>{formatDuration(standing.minutesLeft)}</b>
            </dd>
          </div>
        ) : undefined}
      </Figures>
      <div class="fl-button-row">
        {point && (
          <a class="fl-button primary large" href={point.href}>
            {point.isStart ? t('home.start') : t('progress.continue', { title: point.title })}
          </a>
        )}
        {due > 0 && (
          <a class="fl-button large" href={href('review/')}>
            {t('progress.review', { count: due })}
          </a>
        )}
        <a class={`fl-button large ${point ? '' : 'primary'}`} href={href('record/')}>
          {t('progress.record')}
        </a>
      </div>
      {standing.exercises.total > 0 && <h2 id="points">{t('progress.byDifficulty')}</h2>}
      <ul class="fl-difficulties">
        {(Object.entries(standing.byDifficulty) as [Difficulty, Tally][]).map(
          ([difficulty, tally]) => tally.total > 0 && <DifficultyRow difficulty={difficulty} tally={tally} />,
        )}
      </ul>
      <SavedWork outline={outline} />
      <h2 id="lessons">{t('progress.lessons')}</h2>
      <LessonList outline={outline} />
    </>
  );
}

function DifficultyRow({
  difficulty,
  tally: { done, total },
}: {
  difficulty: Difficulty;
  tally: Tally;
}): JSX.Element {
  const each = POINTS[difficulty];
  return (
    <li data-difficulty={difficulty}>
      <span>
        <strong>{t(`exercise.difficulty.${difficulty}`)}</strong> {t('progress.pointsEach', { points: each })}
      </span>
      <span class="fl-segments" aria-hidden="true">
        {Array.from({ length: total }, (_, index) => (
          <i data-done={index < done ? '' : undefined} />
        ))}
      </span>
      <span>{t('progress.earned', { done, total, points: done * each })}</span>
    </li>
  );
}
