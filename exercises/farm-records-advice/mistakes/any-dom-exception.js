// Every `DOMException` is being treated as full storage. That one class covers
// many different failures.
// @summary Treating every `DOMException` as full storage.
export function adviceFor(error) {
  if (error.code === 'ENOENT') return 'Start a new record';
  if (error.code === 'ENOSPC' || error instanceof DOMException) {
    return 'Free some space';
  }
  if (error instanceof SyntaxError) return 'Restore the backup';
  return 'Call support';
}
