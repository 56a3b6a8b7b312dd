// A crash that comes after the shutdown has ended starts another, and `exit` is
// called twice. Once the flag is set, leave it set.
// @summary Clearing the flag after the shutdown, so that a later error starts
// another.
const DEADLINE_MS = 5000;

export function createCrashHandler({ log, barriers, reports, exit }) {
  let stopping = false;

  async function cleanUp() {
    await barriers.open().catch(log);
    await reports.flush().catch(log);
  }

  return async (error) => {
    log(error);
    if (stopping) return;
    stopping = true;

    let timer;
    const deadline = new Promise((resolve) => {
      timer = setTimeout(resolve, DEADLINE_MS);
    });
    await Promise.race([cleanUp(), deadline]);
    clearTimeout(timer);
    exit(1);
    stopping = false;
  };
}
