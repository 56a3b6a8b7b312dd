import type { RecordKind } from '../../progress/records.ts';
import { forgetOffline, keepOffline } from '../offline/register.ts';
import { progress } from '../page-services/progress.ts';
import { site } from '../settings.ts';
import { offerToContinue } from './continue-link.ts';
import { rememberPlace } from './place.ts';
import { watchStorage } from './storage-warning.ts';
import { showTicks } from './ticks.ts';

function showStanding(): void {
  showTicks();
  offerToContinue();
}

const REVIEW_SOURCES: RecordKind[] = ['passes', 'read', 'answers', 'reviews'];
const COUNT_DELAY = 1000;
let countTimer: number | undefined;

/** The scheduler is fetched late, and never for a learner who has nothing to review. */
function countDueSoon(): void {
  clearTimeout(countTimer);
  countTimer = window.setTimeout(() => {
    const hasAnswered = REVIEW_SOURCES.some((kind) => kind !== 'read' && progress.records.all(kind).size > 0);
    if (!hasAnswered && !document.querySelector('[data-tick][data-standing="finished"]')) return;
    import('./due-count.ts')
      .then(({ showDueCount }) => showDueCount())
      .catch((error: unknown) => console.warn('The reviews that are due could not be counted.', error));
  }, COUNT_DELAY);
}

let isQueued = false;
// Once a frame at most: every keystroke is a change, and an import is hundreds.
progress.subscribe(({ kind }) => {
  if (kind === undefined || REVIEW_SOURCES.includes(kind)) countDueSoon();
  if (isQueued || kind === 'examples' || kind === 'answers' || kind === 'reviews') return;
  isQueued = true;
  requestAnimationFrame(() => {
    isQueued = false;
    showStanding();
  });
});

showStanding();
countDueSoon();
watchStorage();
rememberPlace();
if (import.meta.env.PROD) keepOffline(site.base);
else void forgetOffline();
