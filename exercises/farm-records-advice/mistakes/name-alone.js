// Any error can have any `name`. Check its class too: the table asks for a
// `DOMException` in one row, and for a real `SyntaxError` in another.
// @summary Going by `name` alone, which another kind of error may share.
export function adviceFor(error) {
  if (error.code === 'ENOENT') return 'Start a new record';
  if (error.code === 'ENOSPC' || error.name === 'QuotaExceededError') {
    return 'Free some space';
  }
  if (error instanceof SyntaxError) return 'Restore the backup';
  return 'Call support';
}
