// Releases the lock separately on each path, which shows what `finally` does
// for you; any new early return would need its own release.
export function printPoster({ paper, file }, lock, press) {
  let receipt;
  lock.acquire();
  try {
    press.load(paper);
    receipt = press.print(file);
  } catch (error) {
    lock.release();
    throw error;
  }
  lock.release();
  return receipt;
}
