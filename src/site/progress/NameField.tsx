import type { JSX } from 'preact';
import { progress } from '../page-services/progress.ts';
import { t } from './strings.ts';

export function NameField(): JSX.Element {
  return (
    <label class="fl-name">
      <span>{t('work.name')}</span>
      <input
        type="text"
        autocomplete="name"
        maxLength={120}
        value={progress.setting('name') ?? ''}
        onInput={({ currentTarget }) => progress.setSetting('name', currentTarget.value)}
      />
    </label>
  );
}
