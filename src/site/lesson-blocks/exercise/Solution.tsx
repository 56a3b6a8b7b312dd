import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../strings/index.ts';
import { diffRows } from './diff-rows.ts';

interface Props {
  file: string;
  answer: string;
  solution: string;
  /** A right answer is not compared at first: its differences are no faults. */
  hasPassed: boolean;
  close: () => void;
}

export function Solution({ file, answer, solution, hasPassed, close }: Props): VNode {
  const [isCompared, setCompared] = useState(!hasPassed);
  const rows = diffRows(answer, solution, file);
  const isSame = rows.every(({ change }) => change === 'same');
  const shown = isCompared ? rows : diffRows(solution, solution, file);
  return (
    <div class="fl-solution" role="group" aria-label={t('solution.title')} tabIndex={-1}>
      <div class="fl-bar">
        <span class="fl-bar-title">{t('solution.title')}</span>
        <div class="fl-actions">
          <button
            type="button"
            class="fl-button quiet"
            aria-pressed={isCompared}
            onClick={() => setCompared(true)}
          >
            {t('solution.diff')}
          </button>
          <button
            type="button"
            class="fl-button quiet"
            aria-pressed={!isCompared}
            onClick={() => setCompared(false)}
          >
            {t('solution.plain')}
          </button>
          <button type="button" class="fl-button" onClick={close}>
            {t('solution.close')}
          </button>
        </div>
      </div>
      <pre class="fl-code" tabIndex={0}>
        {shown.map(({ change, html }) => (
          <span class="fl-line" data-change={change}>
            {change !== 'same' && <span class="sr-only">{t(`solution.${change}`)} </span>}
            <span dangerouslySetInnerHTML={{ __html: `${html}\n` }} />
          </span>
        ))}
      </pre>
      {isCompared && <p>{t(isSame ? 'solution.same' : 'solution.legend')}</p>}
    </div>
  );
}
