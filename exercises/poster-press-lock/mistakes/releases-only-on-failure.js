// The lock is released after a failure but not after a success. A `return`
// skips the lines below it, just as an error does.
// @summary Releasing only in the `catch`, so that a successful job keeps the
// lock.
export function printPoster(poster, lock, press) {
  lock.acquire();
  try {
    press.load(poster.paper);
    return press.print(poster.file);
  } catch (error) {
    lock.release();
    throw error;
  }
}
