// The steps finished in time, but your deadline is still ticking.
// @summary Leaving the deadline's timer set after the steps have finished.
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

    exit(1);
  };
}
