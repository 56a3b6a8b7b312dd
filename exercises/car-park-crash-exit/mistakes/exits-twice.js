// The deadline calls `exit`, and then the slow steps finish and call it again.
// @summary Calling `exit` from the timer and again when the slow steps finish.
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

    const timer = setTimeout(() => exit(1), DEADLINE_MS);
    await cleanUp();
    clearTimeout(timer);
    exit(1);
  };
}
