// When the driver throws something that is not an error, your `catch` fails
// too or changes it. The caller should get exactly what was thrown.
// @summary Reading `error.code` from a thrown `null`, which replaces it with a
// `TypeError`.
export function runQueue(jobs, printer, log) {
  const printed = [];
  const skipped = [];
  for (const job of jobs) {
    try {
      printer.print(job);
      printed.push(job.id);
    } catch (error) {
      if (error.code !== 'BAD_FILE') {
        log(`Stopped at job ${job.id}`);
        throw error;
      }
      skipped.push(job.id);
    }
  }
  return { printed, skipped };
}
