import type { JSX } from 'preact';
import { outlineStanding } from '../../progress/completion.ts';
import { progress } from '../page-services/progress.ts';
import { lessonHref } from '../settings.ts';
import { formatDuration } from './format.ts';
import { partsOf } from './outline.ts';
import { t } from './strings.ts';
import type { Outline, OutlinePage } from './types.ts';

export function LessonList({ outline }: { outline: Outline }): JSX.Element {
  return (
    <>
      {partsOf(outline).map(({ title, pages }) => {
        const minutes = pages.reduce((sum, page) => sum + (page.minutes ?? 0), 0);
        return (
          <div class="fl-part-progress">
            <div>
              <h3>{title}</h3>
              {minutes > 0 && <span>{formatDuration(minutes)}</span>}
            </div>
            <ul>
              {pages.map((page) => (
                <LessonRow page={page} />
              ))}
            </ul>
          </div>
        );
      })}
    </>
  );
}

function LessonRow({ page }: { page: OutlinePage }): JSX.Element {
  const { state, passed } = outlineStanding(progress, page);
  const total = page.exercises.length;
  return (
    <li class="fl-lesson-progress">
      <span class="fl-tick" data-standing={state} style={{ '--done': String(passed / (total || 1)) }} />
      <a href={lessonHref(page.id)}>
        {page.title}
        {state !== 'new' && <span class="sr-only"> {t(`tick.${state}`, { passed, total })}</span>}
      </a>
      <span>{page.minutes ? formatDuration(page.minutes) : ''}</span>
      {total > 0 && (
        <ul>
          {page.exercises.map((exercise) => (
            <ExerciseLink lesson={page.id} exercise={exercise} />
          ))}
        </ul>
      )}
    </li>
  );
}

function ExerciseLink({
  lesson,
  exercise,
}: {
  lesson: string;
  exercise: OutlinePage['exercises'][number];
}): JSX.Element {
  const { state, solutionViewedAt } = progress.exercise(exercise.slug);
  return (
    <li data-result={state}>
      <a href={`${lessonHref(lesson)}#exercise-${exercise.slug}`}>
        {exercise.title}
        {state !== 'new' && <span class="sr-only"> ({t(`exercise.state.${state}`)})</span>}
        {solutionViewedAt !== undefined && <small> · {t('progress.solutionViewed')}</small>}
      </a>
    </li>
  );
}
