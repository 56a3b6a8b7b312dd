// The queue is outside `createReporter`, so every reporter shares it. Make it
// inside the function.
// @summary Keeping the queue outside `createReporter`, where every reporter
// shares it.
const MAX_ENTRIES = 10;
const DELAY_MS = 2000;
const waiting = new Map();

export function createReporter({ post, beacon }) {
  let timer;

  async function flush() {
    const entries = [...waiting.values()];
    waiting.clear();
    try {
      await post(entries);
    } catch {}
  }

  function report({ name, message }) {
    if (waiting.size === 0) timer = setTimeout(flush, DELAY_MS);
    const key = `${name}: ${message}`;
    if (waiting.has(key)) waiting.get(key).count += 1;
    else if (waiting.size < MAX_ENTRIES)
      waiting.set(key, { name, message, count: 1 });
  }

  function leave() {
    if (waiting.size === 0) return;
    const queued = beacon(JSON.stringify([...waiting.values()]));
    if (!queued) return;
    waiting.clear();
    clearTimeout(timer);
  }

  return { report, leave };
}
