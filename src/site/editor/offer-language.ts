import { isScript } from '../../sandbox/languages/file-names.ts';
import { announce, part } from '../page-services/dom.ts';
import { showNotice } from '../page-services/notice.ts';
import { savesData } from '../page-services/saves-data.ts';
import { href, site } from '../settings.ts';
import { t } from '../strings/index.ts';
import { loadLanguage } from './load-editor.ts';
import type { Editor, LanguageTools, Workspace } from './types.ts';
import { unlessUnavailable } from './watch-marks.ts';

const IDLE_PATIENCE = 2000;

function idle(): Promise<unknown> {
  return new Promise((resolve) => {
    // Safari has no idle callbacks.
    if ('requestIdleCallback' in globalThis) requestIdleCallback(resolve, { timeout: IDLE_PATIENCE });
    else setTimeout(resolve, IDLE_PATIENCE);
  });
}

/** Adds completion, hover, signature help and Format to an editor that can have them, once the page has nothing better to do. */
export function offerLanguage(field: HTMLElement, editor: Editor, workspace: Workspace): void {
  const button = part(field, '.fl-field-format');
  const { addLanguage } = editor;
  button.hidden = !addLanguage || !isScript(workspace.file) || savesData();
  if (!addLanguage || button.hidden) return;

  let tools: Promise<LanguageTools> | undefined;
  const add = (): Promise<LanguageTools> =>
    (tools ??= loadLanguage().then((module) => addLanguage(module, href(site.assets.completionWorker))));

  button.onclick = async () => {
    editor.focus();
    try {
      await (await add()).format();
      announce(t('editor.formatted'));
    } catch (error) {
      console.warn('The code could not be formatted.', error);
      const block = field.closest<HTMLElement>('.fl-panel');
      if (block) showNotice(block, { text: t('editor.formatFailed'), tone: 'error' });
    }
  };

  // The globals come from the sandbox, so by then all that a verdict needs has had the connection to itself.
  void workspace
    .globals()
    .catch(unlessUnavailable)
    .then(idle)
    .then(add)
    .catch((error: unknown) =>
      console.warn('The editor goes on without completion, which did not load.', error),
    );
}
