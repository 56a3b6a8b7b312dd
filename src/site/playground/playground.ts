import { onAction, part } from '../page-services/dom.ts';
import { showNotice } from '../page-services/notice.ts';
import { progress } from '../page-services/progress.ts';
import '../shared-ui/program-element.ts';
import type { ProgramElement } from '../shared-ui/program-element.ts';
import { t } from '../strings/index.ts';
import { reviewEachRun } from './review.ts';
import { decodeShare, encodeShare, ShareLinkError } from './share-link.ts';

const page = part(document, '.fl-playground');
const program = part<ProgramElement>(page, 'fl-program');
const banner = part(page, '[data-shared]');
const code = (): string => program.fields[0]?.value ?? '';

function showOwnCode(): void {
  banner.hidden = true;
  program.saveAs('playground');
}

function leaveLink(): void {
  history.replaceState(null, '', location.pathname);
  showOwnCode();
  part(program, '[data-action="run"]').focus();
}

/** Shared code is only shown. Edits to it are saved apart, so the learner's own code is never overwritten. */
async function openLink(): Promise<void> {
  try {
    const shared = await decodeShare(location.hash);
    if (shared === undefined) return showOwnCode();
    // The fragment ends in a checksum of the code.
    const key = `playground#${location.hash.slice(-12)}`;
    const draft = progress.exampleDraft(key);
    program.saveAs(key);
    program.setSources([draft.load() ?? shared]);
    banner.hidden = false;
  } catch (error) {
    if (!(error instanceof ShareLinkError)) throw error;
    showOwnCode();
    showNotice(program, { text: t('playground.badLink'), tone: 'error' });
  }
}

async function copy(text: string): Promise<boolean> {
  try {
    // There is no clipboard on a page served without HTTPS.
    await navigator.clipboard?.writeText(text);
    return navigator.clipboard !== undefined;
  } catch (error) {
    if (error instanceof DOMException) return false;
    throw error;
  }
}

async function share(): Promise<void> {
  try {
    const link = new URL(await encodeShare(code()), location.href).href;
    showNotice(program, { text: t((await copy(link)) ? 'playground.copied' : 'playground.copy') });
    const field = Object.assign(document.createElement('input'), {
      value: link,
      readOnly: true,
      ariaLabel: t('playground.link'),
    });
    part(program, '[data-notice]').append(field);
    field.focus();
    field.select();
  } catch (error) {
    if (!(error instanceof ShareLinkError)) throw error;
    showNotice(program, { text: t('playground.tooLong'), tone: 'error' });
  }
}

onAction(page, {
  share,
  mine: leaveLink,
  keep() {
    progress.exampleDraft('playground').replace(code());
    leaveLink();
  },
});
reviewEachRun(program);
addEventListener('hashchange', openLink);
void openLink();
