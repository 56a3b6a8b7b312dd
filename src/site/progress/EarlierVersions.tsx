import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Draft } from '../../progress/draft.ts';
import { announce } from '../page-services/dom.ts';
import { progress } from '../page-services/progress.ts';
import { formatMoment } from './format.ts';
import { t } from './strings.ts';
import type { Outline } from './types.ts';

function titleOf({ pages }: Outline, kind: 'drafts' | 'examples', id: string): string {
  if (kind === 'drafts')
    return pages.flatMap(({ exercises }) => exercises).find(({ slug }) => slug === id)?.title ?? id;
  const page = pages.find((candidate) => id.startsWith(`${candidate.id}#`));
  if (page) return t('work.exampleIn', { title: page.title });
  return id === 'playground' ? t('nav.playground') : id;
}

/** Code that another tab, an import or a restore displaced, and the way to get it back. */
export function EarlierVersions({ outline }: { outline: Outline }): JSX.Element | null {
  const [message, setMessage] = useState('');
  const summary = useRef<HTMLElement>(null);
  const versions = (['drafts', 'examples'] as const)
    .flatMap((kind) =>
      [...progress.records.all(kind)].flatMap(([id, { earlier }]) =>
        earlier.map((version) => ({ ...version, kind, id })),
      ),
    )
    .sort((a, b) => b.at - a.at);
  if (versions.length === 0 && !message) return null;

  function restore({ kind, id, code }: (typeof versions)[number]): void {
    new Draft(progress, kind, id).replace(code);
    const text = t('work.restored', { title: titleOf(outline, kind, id) });
    setMessage(text);
    announce(text);
    summary.current?.focus();
  }

  return (
    <details class="fl-kept" data-earlier>
      <summary ref={summary}>{t('work.earlier', { count: versions.length })}</summary>
      <p>{t('work.earlierAbout')}</p>
      {message && (
        <div class="fl-notice">
          <p>{message}</p>
        </div>
      )}
      {versions.map((version) => (
        <div class="fl-panel" role="group" aria-label={titleOf(outline, version.kind, version.id)}>
          <div class="fl-bar">
            <span class="fl-bar-title">{titleOf(outline, version.kind, version.id)}</span>
            <span>{formatMoment(version.at)}</span>
            <button type="button" class="fl-button" onClick={() => restore(version)}>
              {t('work.restore')}
            </button>
          </div>
          <pre class="fl-code" tabIndex={0}>
            {version.code}
          </pre>
        </div>
      ))}
    </details>
  );
}
