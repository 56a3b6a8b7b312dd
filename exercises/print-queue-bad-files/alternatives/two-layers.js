// Skips bad files in a helper and logs in an outer `catch`, so that each
// `catch` has a single job.
function tryPrint(job, printer) {
  try {
    printer.print(job);
    return true;
  } catch (error) {
    if (error instanceof Error && error.code === 'BAD_FILE') return false;
    throw error;
  }
}

export function runQueue(jobs, printer, log) {
  const result = { printed: [], skipped: [] };
  let current;
  try {
    for (current of jobs) {
      result[tryPrint(current, printer) ? 'printed' : 'skipped'].push(
        current.id,
      );
    }
  } catch (error) {
    log('Stopped at job ' + current.id);
    throw error;
  }
  return result;
}
