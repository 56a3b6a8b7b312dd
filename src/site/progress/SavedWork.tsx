import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { ImportError, MAX_EXPORT_BYTES } from '../../progress/export-file.ts';
import { importWork } from '../../progress/transfer.ts';
import { progress } from '../page-services/progress.ts';
import { downloadWork } from './download.ts';
import { EarlierVersions } from './EarlierVersions.tsx';
import { NameField } from './NameField.tsx';
import { t } from './strings.ts';
import type { Outline } from './types.ts';

interface Outcome {
  text: string;
  tone?: 'error';
}

async function importFile(file: File): Promise<Outcome> {
  try {
    // One byte past the limit is enough to refuse a file of any size.
    const bytes = await file.slice(0, MAX_EXPORT_BYTES + 1).arrayBuffer();
    const { changed, newPasses } = importWork(progress, new Uint8Array(bytes));
    if (changed === 0) return { text: t('import.nothingNew', { file: file.name }) };
    return {
      text: t(newPasses > 0 ? 'import.passes' : 'import.done', { file: file.name, count: newPasses }),
    };
  } catch (error) {
    if (!(error instanceof ImportError || error instanceof DOMException)) throw error;
    const reason =
      error instanceof ImportError
        ? t(`import.${error.reason}`, { detail: error.detail })
        : t('import.unreadable');
    return { text: t('import.refused', { file: file.name, reason }), tone: 'error' };
  }
}

export function SavedWork({ outline }: { outline: Outline }): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>();
  const picker = useRef<HTMLInputElement>(null);
  const setAside = progress.records.setAside();

  async function importChosen(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) setOutcome(await importFile(file));
    // Otherwise choosing the same file again would not count as a change.
    input.value = '';
  }

  return (
    <section class="fl-saved-work" aria-labelledby="saved-work">
      <h2 id="saved-work">{t('work.title')}</h2>
      <p>{t('work.about')}</p>
      <div class="fl-button-row">
        <NameField />
        <button
          type="button"
          class="fl-button"
          onClick={() => setOutcome({ text: t('work.exported', { file: downloadWork() }) })}
        >
          {t('work.export')}
        </button>
        <button type="button" class="fl-button" onClick={() => picker.current?.click()}>
          {t('work.import')}
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={({ currentTarget }) => importChosen(currentTarget)}
        />
      </div>
      <div role="status" data-transfer>
        {outcome && (
          <div class="fl-notice" data-tone={outcome.tone}>
            <p>{outcome.text}</p>
          </div>
        )}
      </div>
      <EarlierVersions outline={outline} />
      {setAside.length > 0 && (
        <details class="fl-kept" data-set-aside>
          <summary>{t('work.setAside', { count: setAside.length })}</summary>
          <p>{t('work.setAsideAbout')}</p>
          {setAside.map(({ key, reason, text }) => (
            <div class="fl-panel">
              <div class="fl-bar">
                <span class="fl-bar-title">{key}</span>
                <span class="fl-tag">{t(`work.${reason}`)}</span>
              </div>
              <pre class="fl-code" tabIndex={0}>
                {text}
              </pre>
            </div>
          ))}
        </details>
      )}
    </section>
  );
}
