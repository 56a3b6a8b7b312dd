// The error reaches the caller, but the log does not say where the queue
// stopped. Nothing after a `throw` runs.
// @summary Putting the `log` call after the `throw`, where it never runs.
export function runQueue(jobs, printer, log) {
  const printed = [];
  const skipped = [];
  for (const job of jobs) {
    try {
      printer.print(job);
      printed.push(job.id);
    } catch (error) {
      if (error?.code !== 'BAD_FILE') {
        throw error;
        log(`Stopped at job ${job.id}`);
      }
      skipped.push(job.id);
    }
  }
  return { printed, skipped };
}
