import { hasJsx } from '../../sandbox/languages/file-names.ts';
import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import { onAction, part } from '../page-services/dom.ts';
import { showNotice } from '../page-services/notice.ts';
import { progress } from '../page-services/progress.ts';
import '../shared-ui/program-element.ts';
import type { ProgramElement } from '../shared-ui/program-element.ts';
import { t } from '../strings/index.ts';
import { Chooser } from './chooser.ts';
import { reviewEachRun } from './review.ts';
import { PLAIN_SETUP, readSetup, storeSetup, type Work } from './setup.ts';
import { decodeShare, encodeShare, ShareLinkError } from './share-link.ts';

const page = part(document, '.fl-playground');
const program = part<ProgramElement>(page, 'fl-program');
const banner = part(page, '[data-shared]');
const OWN_KEY = 'playground';
/** The draft that is shown, and what it began as if it came from a link. */
let shown: { key: string; shared?: Work } = { key: OWN_KEY };

const chooser = new Chooser(program, () => {
  const code = currentWork().code;
  progress.exampleDraft(`${shown.key}/setup`).save(storeSetup(chooser.setup));
  show(shown);
  // It is newer than the draft if storage has failed.
  program.setSources([code]);
});

function currentWork(): Work {
  const [script, html] = program.fields;
  return { ...chooser.setup, code: script?.value ?? '', html: html?.value };
}

function show(work: typeof shown): void {
  const { key, shared } = (shown = work);
  const saved = (suffix = ''): string | undefined => progress.exampleDraft(key + suffix).load();
  chooser.setup = readSetup(saved('/setup')) ?? shared ?? PLAIN_SETUP;
  program.saveAs(key);
  if (shared) program.setSources([saved() ?? shared.code, saved(`/${PAGE_FILE}`) ?? shared.html]);
  banner.hidden = !shared;
}

const showOwnCode = (): void => show({ key: OWN_KEY });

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
    show({ key: `${OWN_KEY}#${location.hash.slice(-12)}`, shared });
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
    const link = new URL(await encodeShare(currentWork()), location.href).href;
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
    const { code, html, ...setup } = currentWork();
    progress.exampleDraft(OWN_KEY).replace(code);
    progress.exampleDraft(`${OWN_KEY}/setup`).replace(storeSetup(setup));
    if (html !== undefined) progress.exampleDraft(`${OWN_KEY}/${PAGE_FILE}`).replace(html);
    leaveLink();
  },
});
program.choosePackages = ({ entry, files, packageAssets }) =>
  hasJsx(entry) || /['"]react\b/.test(files[entry] ?? '') ? packageAssets : undefined;
reviewEachRun(program);
addEventListener('hashchange', openLink);
void openLink();
