// Removes the files one at a time, each in its own `try`, which is slower but
// puts less load on the storage.
export async function encodeSet(video, sizes, encoder) {
  const jobs = sizes.map((size) => encoder.encode(video, size));
  const files = [];
  const errors = [];
  for (const outcome of await Promise.allSettled(jobs)) {
    if ('reason' in outcome) errors.push(outcome.reason);
    else files.push(outcome.value);
  }
  if (errors.length === 0) return files;

  for (const file of files) {
    try {
      await encoder.remove(file);
    } catch (error) {
      errors.push(error);
    }
  }
  throw new AggregateError(errors);
}
