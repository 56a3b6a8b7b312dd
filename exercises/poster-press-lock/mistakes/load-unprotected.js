// Printing is protected, but loading the paper can fail too, and by then you
// already hold the lock.
// @summary Loading the paper before the `try`, so that its failure leaves the
// lock held.
export function printPoster(poster, lock, press) {
  lock.acquire();
  press.load(poster.paper);
  try {
    return press.print(poster.file);
  } finally {
    lock.release();
  }
}
