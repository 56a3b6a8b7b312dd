import { render, type VNode } from 'preact';
import type { Debrief } from '../../built-course/types.ts';
import { t } from '../../strings/index.ts';

interface Props extends Debrief {
  /** HTML, or nothing if the code got no review notes. */
  notes: string;
  /** Said when no exercise of the lesson is left. */
  finished?: string;
  next?: { label: string; href: string };
}

const html = (__html: string): object => ({ dangerouslySetInnerHTML: { __html } });

function DebriefView({ why, ways, avoided, notes, finished, next }: Props): VNode {
  return (
    <section class="fl-debrief" aria-label={t('debrief.label')}>
      {why && (
        <div>
          <h4 class="fl-label">{t('debrief.why')}</h4>
          <div class="fl-prose" {...html(why)} />
        </div>
      )}
      {notes && <div {...html(notes)} />}
      {ways.length > 0 && (
        <details>
          <summary>{t('debrief.ways', { count: ways.length })}</summary>
          {ways.map(({ caption, code }) => (
            <figure>
              {caption ? (
                <figcaption {...html(caption)} />
              ) : (
                <figcaption>{t('debrief.reference')}</figcaption>
              )}
              <pre class="fl-code" tabIndex={0} {...html(code)} />
            </figure>
          ))}
        </details>
      )}
      {avoided.length > 0 && (
        <details>
          <summary>{t('debrief.avoided', { count: avoided.length })}</summary>
          <ul>
            {avoided.map((mistake) => (
              <li {...html(mistake)} />
            ))}
          </ul>
        </details>
      )}
      {finished && (
        <p class="fl-finished">
          <span class="fl-tick" data-standing="finished" />
          {finished}
        </p>
      )}
      {next && (
        <a class="fl-button primary" href={next.href} data-action="next">
          {next.label}
        </a>
      )}
    </section>
  );
}

export function showDebrief(host: HTMLElement, props: Props | undefined): void {
  render(props && <DebriefView {...props} />, host);
}
