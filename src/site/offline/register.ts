import { savesData } from '../page-services/saves-data.ts';

/** Long enough for the page, and an editor opened straight away, to have the connection to themselves. */
const QUIET_START = 3000;

/** Stores the course for use offline, once the page has loaded. */
export function keepOffline(base: string): void {
  // Browsers offer service workers on HTTPS and localhost only.
  if (!('serviceWorker' in navigator)) return;
  // Read now: later it may be a newer worker than the one that served this page.
  const servedBy = navigator.serviceWorker.controller;
  if (savesData() && !servedBy) return;

  async function register(): Promise<void> {
    try {
      servedBy?.postMessage('drop-old-releases');
      await navigator.serviceWorker.register(`${base}service-worker.js`, { scope: base });
    } catch (error) {
      if (navigator.onLine) console.warn('The course could not be stored for use offline.', error);
    }
  }

  const start = (): void => void setTimeout(register, QUIET_START);
  if (document.readyState === 'complete') start();
  else addEventListener('load', start, { once: true });
}

/** For the live preview: a worker left by a built site at the same address would answer slow pages with old ones. */
export async function forgetOffline(): Promise<void> {
  if ('serviceWorker' in navigator) await (await navigator.serviceWorker.getRegistration())?.unregister();
}
