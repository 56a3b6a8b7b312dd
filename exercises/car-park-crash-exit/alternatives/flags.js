// Sends both the timer and the normal path through one guarded `leave` function
// instead of a race, and loops over the steps.
export function createCrashHandler({ log, barriers, reports, exit }) {
  let timer;
  let exited = false;
  function leave() {
    if (exited) return;
    exited = true;
    clearTimeout(timer);
    exit(1);
  }
  return async (error) => {
    log(error);
    if (timer !== undefined) return;
    timer = setTimeout(leave, 5000);
    for (const step of [() => barriers.open(), () => reports.flush()]) {
      try {
        await step();
      } catch (failure) {
        log(failure);
      }
    }
    leave();
  };
}
