// When `acquire` fails, your cleanup still runs and frees another job's lock.
// Look at where the `try` begins.
// @summary Acquiring inside the `try`, so a failed attempt releases another
// job's lock.
export function printPoster(poster, lock, press) {
  try {
    lock.acquire();
    press.load(poster.paper);
    return press.print(poster.file);
  } finally {
    lock.release();
  }
}
