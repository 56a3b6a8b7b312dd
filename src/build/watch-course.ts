import { existsSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';

const folders = ['lessons', 'exercises'];
const settleTime = 40;

/** Calls `onChange` once a burst of saves has ended. Returns a function that stops watching. */
export function watchCourse(root: string, onChange: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let watchers: FSWatcher[] = [];
  const close = (): void => watchers.forEach((watcher) => watcher.close());

  function changed(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // Editors save by replacing files and authors add folders, and either can outlive a watcher.
      start();
      onChange();
    }, settleTime);
  }

  function start(): void {
    close();
    const present = folders.map((name) => join(root, name)).filter((folder) => existsSync(folder));
    watchers = [
      watch(root, (_, name) => !/^[._]/.test(name ?? '') && changed()),
      ...present.map((folder) => watch(folder, { recursive: true }, changed)),
    ];
    // A folder that vanishes while it is being watched is one more change.
    for (const watcher of watchers) watcher.on('error', changed);
  }

  start();
  return () => {
    clearTimeout(timer);
    close();
  };
}
