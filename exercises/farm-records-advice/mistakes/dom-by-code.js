// Full browser storage is not being recognised. The `code` of a `DOMException`
// is an old number, and the text you want is elsewhere.
// @summary Looking for `QuotaExceededError` in `code`, which is a number on a
// `DOMException`.
export function adviceFor(error) {
  if (error.code === 'ENOENT') return 'Start a new record';
  if (error.code === 'ENOSPC' || error.code === 'QuotaExceededError') {
    return 'Free some space';
  }
  if (error instanceof SyntaxError) return 'Restore the backup';
  return 'Call support';
}
