// One of your conditions still searches the message, so an unrelated error
// that happens to use the word gets the wrong advice.
// @summary Searching the message for `JSON`, so that unrelated errors get the
// wrong advice.
export function adviceFor(error) {
  if (error.code === 'ENOENT') return 'Start a new record';
  if (error.code === 'ENOSPC' || error.name === 'QuotaExceededError') {
    return 'Free some space';
  }
  if (error instanceof SyntaxError || error.message.includes('JSON'))
    return 'Restore the backup';
  return 'Call support';
}
