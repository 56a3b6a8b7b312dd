// A second error during the shutdown starts another shutdown. Remember that one
// is under way.
// @summary Starting a second shutdown when another error arrives during the
// first.
const DEADLINE_MS = 5000;

export function createCrashHandler({ log, barriers, reports, exit }) {
  let stopping = false;

  async function cleanUp() {
    await barriers.open().catch(log);
    await reports.flush().catch(log);
  }

  return async (error) => {
    log(error);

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
