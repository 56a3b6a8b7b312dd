import type { JSX } from 'preact';
import { courseStanding, outlineStanding } from '../../progress/completion.ts';
import { progress } from '../page-services/progress.ts';
import { site } from '../settings.ts';
import { Figures } from './Figures.tsx';
import { formatDate } from './format.ts';
import { NameField } from './NameField.tsx';
import { countedPages, partsOf } from './outline.ts';
import { t } from './strings.ts';
import type { Outline, OutlinePage } from './types.ts';

/** When the last of these pages was finished, if all are. */
function finishedAt(pages: OutlinePage[]): number | undefined {
  const times = pages.flatMap((page) => outlineStanding(progress, page).finishedAt ?? []);
  return times.length > 0 && times.length === pages.length ? Math.max(...times) : undefined;
}

function isPassedAfterSolution({ slug }: { slug: string }): boolean {
  const { pass, solutionViewedAt = Infinity } = progress.exercise(slug);
  return pass !== undefined && solutionViewedAt < pass.firstAt;
}

export function RecordView({ outline }: { outline: Outline }): JSX.Element {
  const pages = countedPages(outline);
  const completedAt = finishedAt(pages);
  const helped = pages.flatMap(({ exercises }) => exercises).filter(isPassedAfterSolution).length;
  const name = progress.setting('name')?.trim();
  return (
    <>
      <div class="fl-button-row print:hidden">
        <NameField />
        <button type="button" class="fl-button primary" onClick={() => print()}>
          {t('record.print')}
        </button>
      </div>
      <article class="fl-panel fl-record">
        <p class="fl-label">{t(completedAt === undefined ? 'record.partial' : 'record.complete')}</p>
        <h2>{name || t('record.unnamed')}</h2>
        <p class="fl-record-claim">
          {completedAt === undefined
            ? t('record.working', { course: site.title })
            : t('record.completed', { course: site.title, date: formatDate(completedAt) })}
        </p>
        <Figures standing={courseStanding(progress, pages)} />
        <table>
          <thead>
            <tr>
              {(['record.part', 'progress.lessons', 'progress.exercises', 'record.finished'] as const).map(
                (key) => (
                  <th scope="col" class="fl-label">
                    {t(key)}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {partsOf(outline).map((part) => (
              <PartRow {...part} />
            ))}
          </tbody>
        </table>
        <p class="fl-record-note">
          {helped > 0 && `${t('record.helped', { count: helped })} `}
          {t('record.note', { date: formatDate(progress.now()) })}
        </p>
      </article>
    </>
  );
}

function PartRow({ title, pages }: { title: string; pages: OutlinePage[] }): JSX.Element {
  const { lessons, exercises } = courseStanding(progress, pages);
  const time = finishedAt(pages);
  return (
    <tr>
      <th scope="row">{title}</th>
      {[lessons, exercises].map(({ done, total }) => (
        <td>
          {done} {t('progress.of', { total })}
        </td>
      ))}
      <td>{time === undefined ? '–' : formatDate(time)}</td>
    </tr>
  );
}
