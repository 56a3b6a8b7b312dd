import type { JSX } from 'preact';
import type { CourseStanding } from '../../progress/completion.ts';
import { formatNumber } from './format.ts';
import { t } from './strings.ts';

export function Figures({
  standing,
  children,
}: {
  standing: CourseStanding;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <dl class="fl-figures">
      {(['lessons', 'exercises', 'points'] as const).map((name) => (
        <div data-figure={name}>
          <dt class="fl-label">{t(`progress.${name}`)}</dt>
          <dd>
            <b>{formatNumber(standing[name].done)}</b>{' '}
            {t('progress.of', { total: formatNumber(standing[name].total) })}
          </dd>
        </div>
      ))}
      {children}
    </dl>
  );
}
