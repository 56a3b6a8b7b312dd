/** `location` and `history`. */
import { kernel } from '../../../guest/extension.ts';
import { Backing } from '../binding/backing.ts';
import { defineInterface, membersNamed } from '../binding/define.ts';
import { cloneData, fail } from '../binding/failure.ts';
import { queueBrowserTask } from '../events/fire.ts';
import {
  addEntry,
  announceMove,
  currentEntry,
  leavePage,
  navigate,
  resolveUrl,
  session,
} from './navigation.ts';

const { URL } = globalThis;
const CAUSE = 'The program changed location';
const href = (): string => currentEntry().url;

defineInterface(
  'Location',
  {},
  {
    ...membersNamed('href origin protocol host hostname port pathname search hash', (part) => ({
      get: () => new URL(href())[part as 'href'],
      set: (_, value: string) =>
        navigate(part === 'href' ? value : Object.assign(new URL(href()), { [part]: value }).href, CAUSE),
    })),
    assign: ['string', (_, url: string) => navigate(url, CAUSE)],
    replace: ['string', (_, url: string) => navigate(url, CAUSE, true)],
    reload: ['', () => leavePage(href(), 'The program reloaded the page')],
    toString: ['', href] as [string, typeof href],
  },
);

function setState(isReplacing: boolean, state: unknown, given?: string | null): void {
  const url = resolveUrl(given ?? href());
  const { origin } = new URL(href());
  if (URL.parse(url)?.origin !== origin)
    fail(
      'SecurityError',
      `A history state object with URL '${url}' cannot be created in a document with origin '${origin}' and URL '${href()}'.`,
    );
  addEntry({ url, state: cloneData(state) }, isReplacing);
}

function go(steps = 0): void {
  queueBrowserTask(() => {
    const old = href();
    if (steps === 0 || !session.entries[session.index + steps]) return;
    session.index += steps;
    announceMove(old);
  });
}

defineInterface(
  'History',
  {},
  {
    length: () => session.entries.length,
    state: () => currentEntry().state,
    pushState: [
      'any string string|null?',
      (_, state: unknown, __: string, url?: string) => setState(false, state, url),
    ],
    replaceState: [
      'any string string|null?',
      (_, state: unknown, __: string, url?: string) => setState(true, state, url),
    ],
    go: ['integer?', (_, steps?: number) => go(steps)],
    back: ['', () => go(-1)],
    forward: ['', () => go(1)],
  },
);

const location = Object.assign(new Backing('Location'), {
  describe: () => `Location { href: '${href()}' }`,
}).object;
// As in a browser they are its own, so that tests can copy it with `{ ...location }`.
const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(location));
Object.defineProperties(location, members);

kernel.platform.exposeGlobals({ location, history: new Backing('History').object });
