import type { LoggedRequest, PreviewUpdate } from '../../sandbox/preview-types.ts';
import { part } from '../page-services/dom.ts';
import { consoleHtml, entryHtml } from '../shared-ui/console-html.ts';
import { latestOf, requestsHtml } from './request-html.ts';

const KEPT_ENTRIES = 300;
const KEPT_REQUESTS = 100;

/** Keeps the end in view, unless the reader has scrolled away from it. */
function followingEnd(box: HTMLElement, change: () => void): void {
  const isAtEnd = box.scrollHeight - box.scrollTop - box.clientHeight < 24;
  change();
  if (isAtEnd) box.scrollTop = box.scrollHeight;
}

/** The console and the network log of a live page. Each keeps only its latest rows. */
export class Logs {
  readonly #root: HTMLElement;
  readonly #files: string[];
  #requests: LoggedRequest[] = [];
  #hasEntries = false;

  constructor(root: HTMLElement, files: string[]) {
    this.#root = root;
    this.#files = files;
    part(root, '.fl-console').innerHTML = consoleHtml([]);
    part(root, '.fl-requests').innerHTML = requestsHtml([]);
  }

  add({ console: entries, requests }: PreviewUpdate): void {
    if (entries.length > 0) {
      const list = part(this.#root, '.fl-console');
      const html = entries.slice(-KEPT_ENTRIES).map((entry) => entryHtml(entry, this.#files, false));
      followingEnd(part(this.#root, '.fl-output'), () => {
        if (!this.#hasEntries) list.replaceChildren();
        list.insertAdjacentHTML('beforeend', html.join(''));
        while (list.childElementCount > KEPT_ENTRIES) list.firstElementChild?.remove();
      });
      this.#hasEntries = true;
    }
    if (requests.length > 0) {
      const box = part(this.#root, '.fl-requests');
      this.#requests = latestOf([...this.#requests, ...requests]).slice(-KEPT_REQUESTS);
      followingEnd(box, () => (box.innerHTML = requestsHtml(this.#requests)));
    }
  }
}
