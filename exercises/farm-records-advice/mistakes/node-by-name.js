// Node's errors are not being recognised. Their `name` is just `Error`;
// another property says which failure it was.
// @summary Looking for `ENOENT` in `name`, which for these Node errors is just
// `Error`.
export function adviceFor(error) {
  if (error.name === 'ENOENT') return 'Start a new record';
  if (error.name === 'ENOSPC' || error.name === 'QuotaExceededError') {
    return 'Free some space';
  }
  if (error instanceof SyntaxError) return 'Restore the backup';
  return 'Call support';
}
