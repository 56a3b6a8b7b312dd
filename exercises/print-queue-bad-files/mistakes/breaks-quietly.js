// The queue stops, but `runQueue` returns as if the night had gone well.
// Logging a failure does not pass it on.
// @summary Using `break` instead of rethrowing, so that a stopped queue returns
// normally.
export function runQueue(jobs, printer, log) {
  const printed = [];
  const skipped = [];
  for (const job of jobs) {
    try {
      printer.print(job);
      printed.push(job.id);
    } catch (error) {
      if (error?.code !== 'BAD_FILE') {
        log(`Stopped at job ${job.id}`);
        break;
      }
      skipped.push(job.id);
    }
  }
  return { printed, skipped };
}
