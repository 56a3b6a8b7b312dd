// The browser refused the beacon, and you threw the entries away all the same.
// Look at what `beacon` returns.
// @summary Emptying the queue even when `beacon` returns `false`.
const MAX_ENTRIES = 10;
const DELAY_MS = 2000;

export function createReporter({ post, beacon }) {
  const waiting = new Map();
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

    waiting.clear();
    clearTimeout(timer);
  }

  return { report, leave };
}
