const MAX_ENTRIES = 10;
const DELAY_MS = 2000;

export function createReporter({ post, beacon }) {
  const waiting = new Map();
  let timer;

  async function flush() {
    const entries = [...waiting.values()];
    // Emptied first: more errors may arrive while this batch is on its way.
    waiting.clear();
    try {
      await post(entries);
    } catch {
      // A failure to report must not become something to report.
    }
  }

  function report({ name, message }) {
    if (waiting.size === 0) timer = setTimeout(flush, DELAY_MS);
    const key = JSON.stringify([name, message]);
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
