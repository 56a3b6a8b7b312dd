// A skipped job seems to be listed as printed too. Which lines still run after
// your `catch` has handled it?
// @summary Recording success after the `try…catch`, so skipped jobs also count
// as printed.
export function runQueue(jobs, printer, log) {
  const printed = [];
  const skipped = [];
  for (const job of jobs) {
    try {
      printer.print(job);
    } catch (error) {
      if (error?.code !== 'BAD_FILE') {
        log(`Stopped at job ${job.id}`);
        throw error;
      }
      skipped.push(job.id);
    }
    printed.push(job.id);
  }
  return { printed, skipped };
}
