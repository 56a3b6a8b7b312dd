/** The page as a test file finds it under Vitest: already loaded, at Vitest's URL, and loading nothing. */
import { kernel } from '../../../guest/extension.ts';
import type { Environment } from '../../../types.ts';
import { imitation } from '../imitation.ts';
import { currentEntry } from './navigation.ts';

const VITEST_URL = 'http://localhost:3000/';

const { queueMicrotask } = globalThis;
let errorListeners = 0;
let isInTimer = false;

// Vitest leaves an error to a test that listens for it on `window`. Its timers are Node's, whose errors never get there.
kernel.observe((activity) => {
  if (!imitation.of) return;
  if (activity.type === 'timer-fired') {
    isInTimer = true;
    queueMicrotask(() => (isInTimer = false));
  }
  if (activity.type === 'uncaught' && errorListeners > 0 && (!isInTimer || globalThis.event))
    activity.uncaught.isExcused = true;
});

function countErrorListeners(): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  Object.assign(globalThis, {
    addEventListener(...args: Parameters<typeof addEventListener>): void {
      if (args[0] === 'error') errorListeners++;
      addEventListener.apply(globalThis, args);
    },
    removeEventListener(...args: Parameters<typeof removeEventListener>): void {
      if (args[0] === 'error' && errorListeners > 0) errorListeners--;
      removeEventListener.apply(globalThis, args);
    },
  });
}

export function imitate(environment: NonNullable<Environment['imitates']>): void {
  imitation.of = environment;
  currentEntry().url = VITEST_URL;
  countErrorListeners();
  if (environment !== 'jsdom') return;
  // Code under test looks for these, and takes another path without them.
  for (const name of [
    'requestIdleCallback',
    'cancelIdleCallback',
    'DataTransfer',
    'IntersectionObserver',
    'ResizeObserver',
  ])
    Reflect.deleteProperty(globalThis, name);
  for (const name of ['clipboard', 'geolocation']) Reflect.deleteProperty(navigator, name);
  for (const name of ['animate', 'scrollIntoView']) Reflect.deleteProperty(Element.prototype, name);
  Reflect.deleteProperty(HTMLElement.prototype, 'innerText');
}
