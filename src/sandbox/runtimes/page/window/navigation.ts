/** The page's URL and its history. The page itself is never left: the console says where a browser would go. */
import { kernel } from '../../../guest/extension.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';

interface Entry {
  url: string;
  state: unknown;
}

const { URL } = globalThis;

export const session = { entries: [{ url: location.href, state: null }] as Entry[], index: 0 };

export const currentEntry = (): Entry => session.entries[session.index] as Entry;

/** Text that is not a URL stays as it is. */
export const resolveUrl = (text: string): string => URL.parse(text, currentEntry().url)?.href ?? text;

/** A message of the browser's own, which no spy on `console` sees. */
export function warn(text: string): void {
  kernel.callHost('print', 'warn', text, kernel.now());
}

export function leavePage(url: string, cause: string, advice = ''): void {
  // React gives a form with an action such a URL, in case its own listener is skipped.
  if (url.startsWith('javascript:')) return;
  warn(`${cause}, so a browser would now load ${url} and this program would end. ${advice}`.trim());
}

export function addEntry(entry: Entry, isReplacing: boolean): void {
  if (isReplacing) session.entries[session.index] = entry;
  else session.entries.splice(++session.index, Infinity, entry);
}

const withoutHash = (url: string): string => url.replace(/#.*/, '');

export function announceMove(oldURL: string): void {
  const { url: newURL, state } = currentEntry();
  fire(globalThis, 'popstate', { state }, 'PopStateEvent');
  if (newURL !== oldURL && withoutHash(newURL) === withoutHash(oldURL))
    queueBrowserTask(() => fire(globalThis, 'hashchange', { oldURL, newURL }, 'HashChangeEvent'));
}

export function navigate(given: string, cause: string, isReplacing = false): void {
  const url = resolveUrl(given);
  const old = currentEntry().url;
  if (!url.includes('#') || withoutHash(url) !== withoutHash(old)) return leavePage(url, cause);
  if (url === old) return;
  addEntry({ url, state: null }, isReplacing);
  announceMove(old);
}
