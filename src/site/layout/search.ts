import { part } from '../page-services/dom.ts';
import { href } from '../settings.ts';
import { t } from '../strings/index.ts';

interface Hit {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: { url: string; title: string; excerpt: string; locations?: number[] }[];
}

interface Pagefind {
  debouncedSearch(
    query: string,
    options: object,
    delay: number,
  ): Promise<{ results: { data(): Promise<Hit> }[] } | null>;
}

const shownHits = 12;
const dialog = part<HTMLDialogElement>(document, '#fl-search');
const input = part<HTMLInputElement>(dialog, 'input');
const status = part(dialog, '[role="status"]');

/** Pagefind's excerpt, with only its <mark> tags kept as markup. */
function excerptNodes(excerpt: string): (Node | string)[] {
  const { body } = new DOMParser().parseFromString(excerpt.replace(/<(?!\/?mark>)/g, '&lt;'), 'text/html');
  return [...body.childNodes];
}

function hitItem(hit: Hit): HTMLElement {
  const [best] = hit.sub_results.toSorted((a, b) => (b.locations?.length ?? 0) - (a.locations?.length ?? 0));
  const title = [...new Set([hit.meta.title, best?.title ?? hit.meta.title])].join(' › ');
  const link = Object.assign(document.createElement('a'), { href: (best ?? hit).url.replace(/#_top$/, '') });
  link.append(
    Object.assign(document.createElement('strong'), { textContent: title }),
    ...excerptNodes((best ?? hit).excerpt),
  );
  link.addEventListener('click', () => dialog.close());
  const item = document.createElement('li');
  item.append(link);
  return item;
}

async function search(): Promise<void> {
  const pagefind = (await import(/* @vite-ignore */ href('pagefind/pagefind.js'))) as Pagefind;
  // Read only now: imports that were waiting together finish in any order.
  const query = input.value;
  const found = await pagefind.debouncedSearch(query, {}, 120);
  const hits = await Promise.all(found?.results.slice(0, shownHits).map((result) => result.data()) ?? []);
  if (!found || query !== input.value) return;
  part(dialog, 'ul').replaceChildren(...hits.map(hitItem));
  const summary =
    hits.length > 0 ? t('search.found', { count: found.results.length }) : t('search.none', { query });
  status.textContent = query.trim() && summary;
}

input.addEventListener('input', () => {
  search().catch((error: unknown) => {
    console.warn('Search failed.', error);
    status.textContent = t(import.meta.env.DEV ? 'search.unbuilt' : 'search.failed');
  });
});
part(document, '#fl-search-open').addEventListener('click', () => dialog.showModal());
part(dialog, 'button').addEventListener('click', () => dialog.close());
dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
dialog.addEventListener('keydown', (event) => {
  const stops = [input, ...dialog.querySelectorAll('a')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === 'Escape') dialog.close();
  if (event.key === 'Enter' && event.target === input) stops[1]?.click();
  if (!step) return;
  event.preventDefault();
  stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
});
addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
  event.preventDefault();
  if (!dialog.open) dialog.showModal();
});
