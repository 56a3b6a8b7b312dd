// The lock is released, but the caller never hears of the failure. Does this
// function need to catch anything?
// @summary Catching and logging the error, so that the caller never receives
// it.
export function printPoster(poster, lock, press) {
  lock.acquire();
  try {
    press.load(poster.paper);
    return press.print(poster.file);
  } catch (error) {
    console.error(error);
  } finally {
    lock.release();
  }
}
