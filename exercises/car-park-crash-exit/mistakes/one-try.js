// When the barriers fail, the reports are never sent, just when they matter
// most. One failure should not skip the next step.
// @summary Putting both steps in one `try`, so a barrier failure skips the
// reports.
const DEADLINE_MS = 5000;

export function createCrashHandler({ log, barriers, reports, exit }) {
  let stopping = false;

  async function cleanUp() {
    try {
      await barriers.open();
      await reports.flush();
    } catch (error) {
      log(error);
    }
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
  };
}
