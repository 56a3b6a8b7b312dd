// The lists are made once, outside the function, so each night's jobs are added
// to the last. Make them inside.
// @summary Creating the lists outside the function, so that earlier runs stay
// in them.
const printed = [];
const skipped = [];

export function runQueue(jobs, printer, log) {
  for (const job of jobs) {
    try {
      printer.print(job);
      printed.push(job.id);
    } catch (error) {
      if (error?.code !== 'BAD_FILE') {
        log(`Stopped at job ${job.id}`);
        throw error;
      }
      skipped.push(job.id);
    }
  }
  return { printed, skipped };
}
