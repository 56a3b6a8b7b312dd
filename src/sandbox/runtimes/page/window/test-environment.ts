/** The page as a test file finds it under Vitest: already loaded, at Vitest's URL, and loading nothing. */
import { kernel } from '../../../guest/extension.ts';
import type { Environment } from '../../../types.ts';
import { interfaces, type Interface } from '../binding/backing.ts';
import { imitation } from '../imitation.ts';
import { currentEntry } from './navigation.ts';

const VITEST_URL = 'http://localhost:3000/';

/** Vitest leaves what a listener throws to a test that listens for `error` on `window`. */
function excuseHeardErrors(): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  let listeners = 0;
  let isInTimer = false;
  Object.assign(globalThis, {
    addEventListener(...args: Parameters<typeof addEventListener>): void {
      if (args[0] === 'error') listeners++;
      addEventListener.apply(globalThis, args);
    },
    removeEventListener(...args: Parameters<typeof removeEventListener>): void {
      if (args[0] === 'error' && listeners > 0) listeners--;
      removeEventListener.apply(globalThis, args);
    },
  });
  const { queueMicrotask } = globalThis;
  kernel.observe((activity) => {
    if (activity.type === 'timer-fired') {
      isInTimer = true;
      queueMicrotask(() => (isInTimer = false));
    }
    // Timers there are Node's, whose errors never reach `window`.
    if (activity.type === 'uncaught' && listeners > 0 && (!isInTimer || globalThis.event))
      activity.uncaught.isExcused = true;
  });
}

export function imitate(environment: NonNullable<Environment['imitates']>): void {
  imitation.of = environment;
  currentEntry().url = VITEST_URL;
  excuseHeardErrors();
  if (environment !== 'jsdom') return;
  // Code under test looks for these, and takes another path without them.
  for (const name of ['requestIdleCallback', 'cancelIdleCallback', 'DataTransfer'])
    Reflect.deleteProperty(globalThis, name);
  Reflect.deleteProperty((interfaces.HTMLElement as Interface).prototype, 'innerText');
}
