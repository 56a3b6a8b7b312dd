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

let isQueued = false;
// Once a frame at most: every keystroke is a change, and an import is hundreds.
progress.subscribe(({ kind }) => {
  if (isQueued || kind === 'examples' || kind === 'answers' || kind === 'reviews') return;
  isQueued = true;
  requestAnimationFrame(() => {
    isQueued = false;
    showStanding();
  });
});

showStanding();
watchStorage();
rememberPlace();
if (import.meta.env.PROD) keepOffline(site.base);
else void forgetOffline();
